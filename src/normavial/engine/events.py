"""What an evaluation writes to its log. Notices, citations and the trace are read from the log when asked for.

(ENTER, rule, site, arguments) ... (LEAVE, value)    a program, with its events between
(READ, rule, site, arguments, value, used)           a table; see `lookup.Grid` for `used`
(STEP, rule, name, value)                            a `where` symbol
(CASE, rule, case)                                   the case that answers
(BRANCH, rule, node, taken)                          whether the test of an `if` held
(REMARK, rule, notice)
(DEFAULT, rule, name)

`site` is the expression that made the call, or None at the top.
"""

from typing import Any

ENTER, LEAVE, READ, STEP, CASE, BRANCH, REMARK, DEFAULT = range(8)

Log = list[tuple[Any, ...]]
