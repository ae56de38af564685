"""The site's kernels: one a page, quick to start, a cap on their number, and none left behind."""

import asyncio
import os
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import zmq
from jupyter_server._tz import utcnow
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from tornado.web import HTTPError
from traitlets import Float, Int

from widgets.host.cache import FOLDER_VARIABLE, RECORDING_VARIABLE
from widgets.host.kernels.forking import ForkedKernelManager, Parent, can_fork

BUSY = 503
# What the server holds open for a page, with room to spare.
FILES_A_PAGE = 25
_ARGUMENTS = ["--HistoryManager.enabled=False", "--log-level=ERROR"]
_WARM_UP = "--IPKernelApp.exec_lines=__import__('widgets.host.kernels.warm_up', fromlist=['']).warm_up()"
# The page that took the spare gets the processor first.
_REFILL_SECONDS = 5
# After this, a page that has not loaded gives way to a new visitor if the site is full.
_RESERVED_SECONDS = 120


class Kernels(AsyncMappingKernelManager):
    """Forks them from a warm parent where it can, and otherwise keeps a spare warm."""

    most = Int(40, help="Pages that may be open at once").tag(config=True)
    idle_seconds = Float(3600, help="How long an open page may go unused").tag(config=True)
    loading_seconds = Float(600, help="How long a kernel waits for its page to load").tag(config=True)
    cut_seconds = Float(30, help="How long a kernel waits for a page that was cut off").tag(config=True)

    def __init__(self, **traits: Any) -> None:
        super().__init__(**traits)
        self._edition: Path | None = None
        self._visited: set[str] = set()
        self._cut: dict[str, float] = {}
        self._parents: list[Parent] = []
        self._spare: str | None = None
        self._refill: asyncio.Task[None] | None = None
        if can_fork():
            self.kernel_manager_class = f"{ForkedKernelManager.__module__}.{ForkedKernelManager.__name__}"
        self.context.set(zmq.MAX_SOCKETS, min(1024 + FILES_A_PAGE * self.most, self.context.get(zmq.SOCKET_LIMIT)))
        # A busy server would otherwise drop messages, and leave a page showing an earlier result.
        self.context.setsockopt(zmq.RCVHWM, 0)

    def prepare(self, edition: Path) -> None:
        """Be ready to start kernels that run the code as it now is."""
        changed, self._edition = edition != self._edition, edition
        if can_fork():
            self._parents = [parent for parent in self._parents if parent.process.poll() is None]
            if changed or not self._parents or self._parents[-1].retired:
                for parent in self._parents:
                    parent.retire()
                self._parents.append(Parent())
        elif changed:
            self._spare = None  # and so is culled
            self._keep_a_spare(0)

    async def _start(self, kernel_id: str, calcs: Sequence[str] = (), recording: bool = False) -> None:
        environment = os.environ | {FOLDER_VARIABLE: str(self._edition), RECORDING_VARIABLE: "1" if recording else ""}
        options = {"forked_from": self._parents[-1], "calcs": calcs} if can_fork() else {}
        arguments = [*_ARGUMENTS, _WARM_UP] if kernel_id == self._spare else [*_ARGUMENTS]
        await self.start_kernel(kernel_id=kernel_id, path="", env=environment, extra_arguments=arguments, **options)

    async def start_for_a_visitor(self, calcs: Sequence[str]) -> str:
        """`calcs` are those that the page is likely to run."""
        while len(self._visited) >= self.most:
            if not (abandoned := [*self._cut, *filter(self._is_slow_to_load, self._visited)]):
                raise HTTPError(BUSY)
            await self.shutdown_kernel(abandoned[0])
        spare = self._spare if self._spare in self else None
        kernel_id = spare or self.new_kernel_id()
        self._visited.add(kernel_id)
        if spare:
            self._spare = None
            self.get_kernel(spare).last_activity = utcnow()
        if not can_fork():
            self._keep_a_spare(_REFILL_SECONDS)
        if not spare:
            try:
                await self._start(kernel_id, calcs)
            except BaseException:
                self._visited.discard(kernel_id)
                raise
        elif not await self.is_running(spare):
            await self.shutdown_kernel(spare)
            return await self.start_for_a_visitor(calcs)
        return kernel_id

    def _is_slow_to_load(self, kernel_id: str) -> bool:
        if kernel_id not in self or self._kernel_connections.get(kernel_id):
            return False
        return (utcnow() - self.get_kernel(kernel_id).last_activity).total_seconds() > _RESERVED_SECONDS

    async def start_for_recording(self, calcs: Sequence[str]) -> str:
        kernel_id = self.new_kernel_id()
        await self._start(kernel_id, calcs, recording=True)
        return kernel_id

    def _keep_a_spare(self, delay: float) -> None:
        async def refill() -> None:
            await asyncio.sleep(delay)
            if self._spare not in self:
                self._spare = self.new_kernel_id()
                await self._start(self._spare)

        if self._refill is None or self._refill.done():
            self._refill = asyncio.ensure_future(refill())

    async def is_running(self, kernel_id: str) -> bool:
        return kernel_id in self and bool(await self.get_kernel(kernel_id).is_alive())

    def notify_connect(self, kernel_id: str) -> None:
        super().notify_connect(kernel_id)
        self._cut.pop(kernel_id, None)

    def notify_disconnect(self, kernel_id: str) -> None:
        super().notify_disconnect(kernel_id)
        if kernel_id in self._visited and not self._kernel_connections.get(kernel_id):
            self._cut[kernel_id] = time.monotonic()

    async def cull_kernel_if_idle(self, kernel_id: str) -> None:
        if kernel_id == self._spare or kernel_id not in self:
            return
        kernel = self.get_kernel(kernel_id)
        unused, working = (utcnow() - kernel.last_activity).total_seconds(), kernel.execution_state == "busy"
        if kernel_id in self._cut:
            spent = time.monotonic() - self._cut[kernel_id] > self.cut_seconds
        else:
            watched = self._kernel_connections.get(kernel_id)
            spent = not working and unused > (self.idle_seconds if watched else self.loading_seconds)
        if spent or not await self.is_running(kernel_id):
            await self.shutdown_kernel(kernel_id)

    async def shutdown_kernel(self, kernel_id: str, now: bool = True, restart: bool = False) -> None:
        """At once, since a kernel holds nothing to save."""
        self._visited.discard(kernel_id)
        self._cut.pop(kernel_id, None)
        with suppress(HTTPError, KeyError):  # its page and the culler may both ask
            await super().shutdown_kernel(kernel_id, now=True)

    async def shutdown_all(self, now: bool = False) -> None:
        # Pages that are still being run would take the loss of their kernels for a fault.
        for task in asyncio.all_tasks() - {asyncio.current_task()}:
            task.cancel()
        await asyncio.gather(*map(self.shutdown_kernel, self.list_kernel_ids()))
        for parent in self._parents:
            parent.process.kill()
            parent.process.wait()
