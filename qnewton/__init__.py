from qnewton.errors import *
from qnewton.encodings import BlockEncoding
