"""Values that the paper prints."""

from functools import partial

from calcs.papers.published import Printed

_csm = partial(Printed, calc="chevron-member-shear")
_SHORT = {"stress_method": "USM", "L_g_1": "48 in", "L_g_2": "48 in"}
_ROUNDED_FORCES = "A small difference of brace forces, which the paper prints rounded."
_OWN_Z = "The paper bounds gusset 2's local moment by M_f/8; we use its own z."


PRINTED = [
    _csm("Table 2", "F_V_1", "782 kip"),
    _csm("Table 2", "F_V_2", "703 kip"),
    _csm("Table 2", "F_N_1", "65.5 kip"),
    _csm("Table 2", "F_N_2", "58.9 kip"),
    _csm("Table 2", "Delta_N", "6.6 kip", reason=_ROUNDED_FORCES, recomputed="6.15 kip"),
    _csm("Table 2", "M_f_1", "9,500 kip*in"),
    _csm("Table 2", "M_f_2", "8,550 kip*in"),
    _csm("Table 2", "M_Tot", "18,000 kip*in"),
    _csm("Given", "V_c", "375 kip"),
    _csm("Eq. 55", "L_g_min_USM", "96.1 in"),
    _csm("Eq. 62", "t_w_min_USM", "1.03 in", inputs=_SHORT),
    _csm("Eq. 55, with the doubler", "L_g_min_USM", "46.2 in", inputs=_SHORT | {"A_dbl": "13.5 in^2"}),
    _csm("Eq. 56", "V_ef_tot", "372 kip"),
    _csm("Eq. 51", "V_ef_1", "196 kip"),
    _csm("Eq. 34", "L_g_min_web_1", "49.2 in"),
    _csm("Eq. 39", "L_g_min_gusset_1", "54.3 in"),
    _csm(
        "Eq. 40", "z_yield_1", "0.73 in", reason="The paper rounds M_f up to 9,500 kip·in first.", recomputed="0.723 in"
    ),
    _csm("Eq. 42", "z_crippling_1", "-3.87 in"),
    _csm("Eq. 41", "z_gusset_1", "7.38 in"),
    _csm("Eq. 41", "z_1", "7.38 in"),
    _csm("Eq. 43", "z_max_1", "7.51 in"),
    _csm("Eq. 26", "R_z_1", "195 kip"),
    _csm("Eq. 49", "M_max", "255 kip*ft", reason=_OWN_Z, recomputed="198.3 kip*ft"),
    _csm("Beam check", "P_u", "39.5 kip", reason=_ROUNDED_FORCES, recomputed="39.0 kip"),
    _csm("Beam check, Eq. H1-1b", "interaction", "0.30"),
    _csm("Eq. 38", "ratio_interface_1", "0.622"),
    _csm("Eq. 65", "N_g_1", "27 kip"),
    _csm("Eq. 69", "V_g_1", "274 kip"),
    _csm("Mid-length section", "ratio_transverse_1", "0.590"),
    _csm("Eq. 72", "X_crit_1", "12.7 in"),
    _csm("Eq. 75", "D_crit_1", "18.1 in"),
    _csm("Eq. 77", "F_X_crit_1", "177 kip"),
    _csm("Eq. 81", "F_Y_crit_1", "204 kip"),
    _csm("Eq. 82", "e_crit_1", "8.72 in"),
    _csm("Eq. 83", "M_crit_1", "1,825 kip*in"),
    _csm("Eq. 84", "V_crit_1", "270 kip"),
    _csm("Diagonal section", "ratio_diagonal_1", "0.94"),
    _csm("End weld", "w_end_1", "0.474 in"),
    _csm("Center weld", "w_center_1", "0.310 in"),
]
