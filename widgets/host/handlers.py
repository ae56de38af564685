"""The site's own routes."""

import asyncio
import json
from contextlib import aclosing
from html import escape
from typing import Any

from jupyter_server.auth.decorator import allow_unauthenticated
from jupyter_server.base.handlers import JupyterHandler
from tornado import web
from tornado.websocket import WebSocketClosedError
from voila.tornado.execution_request_handler import ExecutionRequestHandler
from voila.tornado.handler import TornadoVoilaHandler
from voila.tornado.kernel_websocket_handler import VoilaKernelWebsocketHandler

from calcs.folders import folders
from widgets.front_page import front_page
from widgets.host.kernels.manager import BUSY
from widgets.host.pages.page import Page
from widgets.host.pages.rendering import KERNEL_ID, render
from widgets.kit.page import page_style

_RETRY_SECONDS = 20


def document(title: str, body: str, head: str = "") -> str:
    return (
        '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<link rel="icon" href="data:,"><title>{title}</title>{head}</head>'
        f'<body style="max-width:1240px;margin:0 auto;padding:0 16px 60px">{body}</body></html>'
    )


class _Explained(JupyterHandler):
    """Says in words why there is no page."""

    def write_error(self, status_code: int, **details: Any) -> None:
        title, text, head = "This page could not be opened", f"The server answered {status_code}.", ""
        if status_code == BUSY:
            self.set_header("Retry-After", _RETRY_SECONDS)
            title, head = "steelbook is busy", f'<meta http-equiv="refresh" content="{_RETRY_SECONDS}">'
            text = f"The server has all the pages open that it allows. Trying again in {_RETRY_SECONDS} seconds."
        elif status_code == 404:
            title, text = "No such page", "The front page lists them all."
            if folders():
                text += " It names any file of your own that cannot be loaded."
        elif not self.check_host():
            name = escape(self.request.host_name)
            title = "steelbook does not answer to this name"
            text = f"If {name} is your own proxy, start steelbook with <code>--allow-host {name}</code>."
        self.set_header("Content-Type", "text/html; charset=utf-8")
        navigation = f'<nav><b>steelbook</b><a href="{escape(self.base_url)}">All workbooks</a></nav>'
        body = f'<header class="sb sb-header">{navigation}<h1>{title}</h1><p class="sb-question">{text}</p></header>'
        self.finish(document(title, page_style() + body, head))


class FrontPage(_Explained):
    """Plain HTML, so it needs no kernel and never counts against the cap."""

    markup = ""

    @web.authenticated
    def get(self) -> None:
        if not self.markup or folders():  # the user's own calcs may have been edited
            front = front_page(f"{self.base_url}voila/render/", f"{self.base_url}calc/")
            FrontPage.markup = document("steelbook", front.markup)
        self.finish(self.markup)


class Workbook(_Explained, TornadoVoilaHandler):
    def find(self, name: str) -> Page:
        return self.settings["catalogue"].workbook(name)

    @web.authenticated
    async def get(self, name: str) -> None:
        page = self.find(name)
        kernel_id = await self.kernel_manager.start_for_a_visitor(page.calcs)
        self.kernel_manager.get_kernel(kernel_id).unrun_page = page
        page.prepare()
        page.html = page.html or asyncio.ensure_future(render(page, self))
        self.xsrf_token  # noqa: B018 - reading it sets the cookie with which a closing page ends its kernel
        self.set_header("Cache-Control", "no-store")
        self.finish((await page.html).replace(KERNEL_ID, kernel_id))


class Calculator(Workbook):
    def find(self, name: str) -> Page:
        return self.settings["catalogue"].calculator(name)


class Pulse(JupyterHandler):
    """Tells a page whether its kernel is still there. Only that page knows the id, so no login is needed."""

    @allow_unauthenticated  # type: ignore[untyped-decorator]
    async def get(self, kernel_id: str) -> None:
        self.set_header("Cache-Control", "no-store")
        self.finish({"alive": await self.settings["kernel_manager"].is_running(kernel_id)})


class _PingedOnce:
    """Jupyter pings. Tornado would as well, reading Jupyter's milliseconds as seconds and warning of them."""

    def get_websocket_protocol(self) -> Any:
        if protocol := super().get_websocket_protocol():  # type: ignore[misc]
            protocol.params.ping_interval = 0
        return protocol


class Execution(_PingedOnce, ExecutionRequestHandler):
    """Sends a page the outputs of its cells, once."""

    _sending: asyncio.Task[None] | None = None

    def on_message(self, message: str | bytes) -> None:
        kernel = self.kernel_manager.get_kernel(self._kernel_id) if self._kernel_id in self.kernel_manager else None
        if kernel and (page := vars(kernel).pop("unrun_page", None)):
            self._sending = asyncio.ensure_future(self._send(page, kernel))

    async def _send(self, page: Page, kernel: Any) -> None:
        index = 0
        try:
            async with aclosing(page.outputs(kernel)) as cells:
                async for outputs in cells:
                    place = f'"cell_index":{index},"total_cell":{len(page.sources)}'
                    payload = f'{{{place},"output_cell":{{"outputs":{outputs}}}}}'
                    await self.write_message(f'{{"action":"execution_result","payload":{payload}}}')
                    index += 1
        except (WebSocketClosedError, RuntimeError):  # the page has gone, or its kernel has
            pass
        if index < len(page.sources):  # half a page must not look alive
            await self.kernel_manager.shutdown_kernel(self._kernel_id)

    def on_close(self) -> None:
        """Voilà's own stops a client that `_send` looks after here."""


class Channels(_PingedOnce, VoilaKernelWebsocketHandler):
    """Voilà hides a cell's source from the binary protocol; this hides it from the older text one too."""

    def write_message(self, message: Any, binary: bool = False) -> Any:
        if isinstance(message, str) and '"execute_input"' in message:
            message = json.loads(message)
        return super().write_message(message, binary)
