import re
import shlex

import pytest
from typer.testing import CliRunner

import liftwright as lw
from liftwright._cli import app
from samples import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(language):
    pattern = re.compile(rf"```{language}\n(.*?)```", re.DOTALL)
    return [
        pytest.param(code, id=page.stem) for page in PAGES for code in pattern.findall(page.read_text(encoding="utf-8"))
    ]


@pytest.mark.parametrize("code", blocks("python"))
def test_python_examples_build_packages_that_verify(code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert [lw.verify(folder).ok for folder in tmp_path.glob("out/*")] == [True]


@pytest.mark.parametrize("text", blocks("toml"))
def test_parameter_examples_pass(text, tmp_path):
    (tmp_path / "example.toml").write_text(text, encoding="utf-8")
    assert lw.size(lw.load(tmp_path / "example.toml")).ok


@pytest.mark.parametrize(
    "path", [*ROOT.glob("assemblies/*.toml"), *ROOT.glob("parts/*.toml")], ids=lambda path: path.stem
)
def test_shipped_files_pass(path):
    assert lw.size(lw.load(path)).ok


def test_the_readmes_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    commands = re.findall(r"(?m)^liftwright ([^>\n]*)", PAGES[0].read_text(encoding="utf-8"))
    assert [CliRunner().invoke(app, shlex.split(command)).exit_code for command in commands] == [0, 0, 0, 0]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    links = re.findall(r'(?:\]\(|src=")([^)"#]+)', page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
