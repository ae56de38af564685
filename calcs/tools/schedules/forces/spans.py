"""What an export shows of each member's bending between its ends, and what it hides."""

from functools import cached_property
from typing import Any

import numpy as np

from calcs.core.forces import MAJOR, SHEAR, SHEAR_OF
from calcs.files.forces.export import Export


class Spans:
    """An array has a value for each load case of each member, in the order of the export's `firsts`."""

    def __init__(self, export: Export) -> None:
        self._export = export
        self._firsts, self._lasts = export.firsts, np.append(export.firsts[1:], len(export.case)) - 1
        self._of_row = np.repeat(np.arange(len(self._firsts)), self._lasts - self._firsts + 1)
        self._position = np.where(np.isnan(export.station), export.nodes.codes, export.station)
        self._known: dict[tuple[str, int], Any] = {}

    @cached_property
    def positions(self) -> Any:
        """How many places along the member have forces."""
        moves = np.diff(self._position, prepend=0) != 0
        moves[self._firsts] = True
        return np.add.reduceat(moves, self._firsts, dtype=np.int32)

    @cached_property
    def length(self) -> Any:
        """NaN without stations."""
        return self._export.station[self._lasts] - self._export.station[self._firsts]

    @cached_property
    def longest(self) -> list[float]:
        """By member, the greatest of those lengths."""
        found = np.zeros(len(self._export.members))
        np.fmax.at(found, self._export.member[self._firsts], self.length)
        return found.tolist()

    def extremes(self, component: int, end: str = "") -> tuple[Any, Any]:
        """The least and the greatest value: over the member, or at its "start" or its "end"."""
        if (end, component) not in self._known:
            low, high = self._export.low[component], self._export.high[component]
            if end:
                there = self._position == self._position[self._firsts if end == "start" else self._lasts][self._of_row]
                low, high = np.where(there, low, np.inf), np.where(there, high, -np.inf)
            found = np.minimum.reduceat(low, self._firsts), np.maximum.reduceat(high, self._firsts)
            self._known[end, component] = found
        return self._known[end, component]

    @cached_property
    def transverse_load(self) -> dict[int, Any]:
        """By the moment that it causes: the change in shear from end to end."""
        sides = (self._export.low, self._export.high)
        return {
            moment: np.maximum(*(np.abs(side[shear][self._lasts] - side[shear][self._firsts]) for side in sides))
            for moment, shear in SHEAR_OF.items()
        }

    @cached_property
    def bulge(self) -> dict[int, Any]:
        """By moment: how far it departs from a straight line between the ends. Zero without stations."""
        export, first, last = self._export, self._firsts[self._of_row], self._lasts[self._of_row]
        with np.errstate(all="ignore"):
            along = (export.station - export.station[first]) / self.length[self._of_row]

        def beyond(values: Any) -> Any:
            return np.nan_to_num(values - values[first] - along * (values[last] - values[first]))

        return {
            moment: np.maximum.reduceat(
                np.maximum(beyond(export.high[moment]), -beyond(export.low[moment])), self._firsts
            )
            for moment in SHEAR_OF
        }

    @cached_property
    def hidden_peak(self) -> Any:
        """How far the strong-axis moment rises above that of any station, between two at which the shear turns."""
        export = self._export
        shear, moment = export.high[SHEAR], export.high[MAJOR]
        turns = np.flatnonzero((shear[:-1] * shear[1:] < 0) & (np.diff(self._of_row) == 0))
        one, other = np.abs(shear[turns]), np.abs(shear[turns + 1])
        gap = np.nan_to_num(export.station[turns + 1] - export.station[turns])
        rise = np.minimum(one, other) ** 2 * gap / (2 * (one + other))
        # The moments must bear out a uniform load.
        is_uniform = np.abs(np.abs(moment[turns + 1] - moment[turns]) - np.abs(one - other) * gap / 2) < 0.1 * rise
        low, high = self.extremes(MAJOR)
        uniform = np.where(is_uniform, rise + np.maximum(np.abs(moment[turns]), np.abs(moment[turns + 1])), 0.0)
        peak = np.maximum(uniform, self._under_a_point_load(turns, gap))
        peaks = np.zeros(len(self._firsts))
        np.maximum.at(peaks, self._of_row[turns], peak - np.maximum(high, -low)[self._of_row[turns]])
        return peaks

    def _under_a_point_load(self, turns: Any, gap: Any) -> Any:
        """Where the tangents at two stations meet, if the moment beside them runs straight. Otherwise zero."""
        export = self._export
        shear, moment = export.high[SHEAR], export.high[MAJOR]
        sense = np.zeros(len(turns))  # programs differ in the sign that they give the moment's slope
        for own, beside in ((turns, np.maximum(turns - 1, 0)), (turns + 1, np.minimum(turns + 2, len(shear) - 1))):
            change, expected = moment[beside] - moment[own], shear[own] * (export.station[beside] - export.station[own])
            is_straight = np.abs(np.abs(change) - np.abs(expected)) < 0.1 * np.abs(expected)
            is_straight &= np.abs(shear[beside] - shear[own]) < 0.1 * np.abs(shear[own])
            sense = np.where(
                is_straight & (self._of_row[beside] == self._of_row[own]), np.sign(change * expected), sense
            )
        reach = (sense * (moment[turns + 1] - moment[turns]) - shear[turns + 1] * gap) / (
            shear[turns] - shear[turns + 1]
        )
        is_between = (sense != 0) & (reach > 0) & (reach < gap)
        return np.where(is_between, np.abs(moment[turns] + sense * shear[turns] * reach), 0.0)
