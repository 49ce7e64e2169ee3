"""What a proof found."""

from collections import Counter
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Fault:
    """`code` is one of: missing, unreadable, mismatch, untrue, incomplete, loop, misfit, illegible, solid."""

    code: str
    file: str
    feature: str
    message: str

    def __str__(self) -> str:
        return f"{self.file}: {self.code}: {self.feature}: {self.message}"


@dataclass
class Verdict:
    """The faults found, and how many things of each kind were checked."""

    faults: list[Fault] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)

    @property
    def ok(self) -> bool:
        return not self.faults

    def _add(self, other: "Verdict") -> None:
        self.faults += [fault for fault in other.faults if fault not in self.faults]
        self.counts += other.counts


class Findings:
    """Adds to a verdict what concerns one file."""

    def __init__(self, verdict: Verdict, file: str) -> None:
        self.verdict, self.file = verdict, file

    def fault(self, code: str, feature: str, message: str) -> None:
        fault = Fault(code, self.file, feature, message)
        if fault not in self.verdict.faults:
            self.verdict.faults.append(fault)

    def count(self, what: str, number: int = 1) -> None:
        self.verdict.counts[what] += number
