"""What must hold of every assumption that a calc declares, over seeded cases."""

from calcs.core.messages import ASSUMED
from tests.every_calc.cases import every_quick_calc, sample_results


@every_quick_calc
def test_a_pass_is_for_review_exactly_when_another_reading_fails_it(calc):
    for result in sample_results(calc, 40):
        reasons = {reason.subject: reason for reason in result.warnings if reason.key == ASSUMED}
        for name, other in result.assumed.items():
            assert calc.declared[name].default is None, f"a saved case would state {name}, and so settle it"
            if result.status != "pass":
                assert not reasons
                continue
            entered = result.vary(**{name: other})
            assert name not in entered.assumed
            assert (name in reasons) == (entered.status != "pass"), (name, entered, result.entries())
            if name in reasons:
                assert name in reasons[name].rpartition("the design fails")[2]
                assert entered.refusal or entered.governing.measured in reasons[name]
