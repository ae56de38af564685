"""The names that modules had in earlier releases, so that programs which import them keep working."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

# Old name: where its contents are now, within the same top package. A package takes its modules along.
MOVED = {
    "calcs.design": "tools",
    "calcs.design.array_sheet": "tools.sweeping.splitting.array_sheet",
    "calcs.design.axes": "tools.sweeping.axes",
    "calcs.design.batch": "tools.sweeping.splitting.batch",
    "calcs.design.building": "practice.building.drawings",
    "calcs.design.candidates": "tools.solving.candidates",
    "calcs.design.chevron_comparison": "practice.chevron_comparison",
    "calcs.design.outcomes": "tools.sweeping.outcomes",
    "calcs.design.schedule": "tools.schedules.schedule",
    "calcs.design.schedule_columns": "tools.schedules.columns",
    "calcs.design.solution": "tools.solving.solution",
    "calcs.design.solve": "tools.solving.solve",
    "calcs.design.start": "tools.start",
    "calcs.design.steps": "tools.steps",
    "calcs.design.sweep": "tools.sweeping.sweep",
    "calcs.design.sweep_plot": "tools.sweeping.plot",
    "calcs.design.varying": "tools.sweeping.splitting.varying",
    "calcs.practice.chevron_comparison.limit_loads": "papers.chevron_lower_bound.limit_loads",
    "calcs.report.data": "report.forms.json.result",
    "calcs.report.entry": "report.content.entry",
    "calcs.report.html": "report.forms.html.result",
    "calcs.report.html_document": "report.forms.html.document",
    "calcs.report.html_steps": "report.forms.html.steps report.content.wording",
    "calcs.report.pdf": "report.forms.pdf.document",
    "calcs.report.pdf_binding": "report.forms.pdf.binding",
    "calcs.report.pdf_content": "report.forms.pdf.content",
    "calcs.report.pdf_math": "report.forms.pdf.mathematics",
    "calcs.report.schedule_view": "report.content.schedule report.forms.text.schedule report.forms.html.schedule",
    "calcs.report.schedule_xlsx": "report.forms.xlsx.schedule",
    "calcs.report.style": "report.forms.html.style",
    "calcs.report.submittal": "report.content.submittal",
    "calcs.report.text": "report.forms.text.result",
    "calcs.report.verification": (
        "report.content.verification report.forms.text.verification report.forms.html.verification"
    ),
    "calcs.report.wording": "report.content.wording",
    "calcs.standards.basis": "standards.aisc_360.b_design.basis",
    "calcs.standards.block_shear": "standards.aisc_360.j_connections.elements",
    "calcs.standards.bolts": "standards.aisc_360.j_connections.bolts",
    "calcs.standards.combined_forces": "standards.aisc_360.h_combined_forces",
    "calcs.standards.compression": (
        "standards.aisc_360.e_compression.buckling standards.aisc_360.b_design.local_buckling"
    ),
    "calcs.standards.concentrated_forces": "standards.aisc_360.j_connections.concentrated_forces",
    "calcs.standards.concentrated_stress": "methods.chevron.concentrated_stress",
    "calcs.standards.concrete": "standards.aci_318.ch19_concrete standards.aci_318.ch22_strength",
    "calcs.standards.elements": "standards.aisc_360.j_connections.elements methods.whitmore",
    "calcs.standards.fatigue": "standards.aashto_lrfd.s6_fatigue standards.aisc_360.appendix_3_fatigue",
    "calcs.standards.fatigue_curves": "methods.fatigue_curves",
    "calcs.standards.filled_composite": "standards.aisc_360.i_composite",
    "calcs.standards.fire": "standards.aisc_360.appendix_4_fire standards.en_1993_1_2.s4_critical_temperature",
    "calcs.standards.flexure": "standards.aisc_360.f_flexure.w_shapes standards.aisc_360.f_flexure.hss",
    "calcs.standards.hot_steel": "standards.en_1993_1_2.s3_hot_steel",
    "calcs.standards.long_welds": "standards.aisc_360.j_connections.welds",
    "calcs.standards.second_order": "standards.aisc_360.appendix_8_second_order",
    "calcs.standards.seismic_braces": "standards.aisc_341.f2_braces",
    "calcs.standards.shapes": "steel.shapes",
    "calcs.standards.shear": "standards.aisc_360.g_shear",
    "calcs.standards.slender_web": "standards.aisc_360.e_compression.slender_web",
    "calcs.standards.weld_deformation": "standards.aisc_manual.part_8_welds",
    "calcs.standards.welds": "standards.aisc_360.j_connections.welds",
    "calcs.standards.wind": "standards.asce_7.ch26_27_wind",
    "widgets.fields": "calculator.fields",
    "widgets.form": "calculator.form",
    "widgets.host.export": "export.document export.notebook",
    "widgets.host.static_page": "export.page",
    "widgets.live": "calculator.live",
    "widgets.page": "kit.page",
    "widgets.panels": "calculator.panels",
    "widgets.parts": "kit.parts",
    "widgets.result_view": "calculator.result_view",
    "widgets.sizing": "calculator.sizing",
    "widgets.timing": "kit.timing",
    "widgets.transfer": "kit.transfer",
}


def homes(old: str) -> list[str]:
    parent, _, child = old.rpartition(".")
    if old in MOVED:
        return [f"{old.partition('.')[0]}.{new}" for new in MOVED[old].split()]
    inside = [f"{home}.{child}" for home in homes(parent)] if parent in MOVED else []
    return [name for name in inside if find_spec(name)]


class _Forwarder:
    """Python asks it last, for a module that is nowhere else."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        return ModuleSpec(name, self, is_package=True) if homes(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for home in reversed(homes(module.__name__)):
            contents = vars(import_module(home))
            vars(module).update({name: item for name, item in contents.items() if not name.startswith("__")})


def install() -> None:
    sys.meta_path.append(_Forwarder())
