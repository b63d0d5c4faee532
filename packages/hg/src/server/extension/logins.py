"""hg prints which server wants a login, but doesn't say so in the prompt."""

from typing import Any, Callable

from mercurial import extensions, url
from mercurial.utils import urlutil


def add_url_to_prompts(messages: Any) -> None:
    def find(original: Callable[..., Any], manager: Any, realm: Any, address: str) -> Any:
        shown = urlutil.url(address.encode())
        shown.user = shown.passwd = shown.query = None
        messages.login_url = bytes(shown)
        try:
            return original(manager, realm, address)
        finally:
            messages.login_url = None

    if not hasattr(url.passwordmgr, "hgkit_names_urls"):
        url.passwordmgr.hgkit_names_urls = True
        extensions.wrapfunction(url.passwordmgr, "find_user_password", find)
