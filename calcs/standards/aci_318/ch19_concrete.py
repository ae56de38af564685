"""ACI 318 Chapter 19: properties of normalweight concrete."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Stress
from calcs.core.maths import sqrt
from calcs.core.units import psi

ACI_318 = "ACI 318-19"
ACI_318_TITLE = "ACI 318-19, Building Code Requirements for Structural Concrete"


@equations(ACI_318, unconfirmed=True)
def concrete_modulus(f_c: Stress) -> Values:
    # Modulus of elasticity of normalweight concrete [19.2.2.1]
    E_c: Stress = 57000 * sqrt(f_c / psi) * psi
    return locals()


@equations(ACI_318, unconfirmed=True)
def rupture_modulus(f_c: Stress) -> Values:
    # Stress at which normalweight concrete cracks in flexure [19.2.3.1]
    f_r: Stress = 7.5 * sqrt(f_c / psi) * psi
    return locals()
