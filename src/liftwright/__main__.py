from liftwright._cli import main

main()
