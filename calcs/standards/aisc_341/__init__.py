"""AISC 341-22, Seismic Provisions for Structural Steel Buildings.

F2.6c.4 agrees with the 2016 edition, which the paper of `papers/weld_design` quotes. None of the rest was checked
against the Provisions themselves, so every result that uses it says so.
"""

AISC_341 = "AISC 341-22"
AISC_341_TITLE = "ANSI/AISC 341-22, Seismic Provisions for Structural Steel Buildings"
