"""`python -m normavial`."""

import sys

from normavial.cli import main

sys.exit(main())
