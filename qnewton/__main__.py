from qnewton.cli.main import main

main(prog_name="qnewton")
