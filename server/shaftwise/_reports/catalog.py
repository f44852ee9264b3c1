"""The catalog as the views read it, in process or from a server."""

from typing import Protocol

from shaftwise import _limits
from shaftwise.v1.catalog_pb2 import Part
from shaftwise.v1.configurator_pb2 import ListFamiliesResponse, ListPartsResponse


class Catalog(Protocol):
    """The configurator, or a client of a server."""

    def list_families(self, family: str, /) -> ListFamiliesResponse: ...

    def list_parts(
        self, family: str, series: str, page_size: int, page_token: str, filter: str, /
    ) -> ListPartsResponse: ...


def all_parts(catalog: Catalog, family: str, series: str, where: str = "") -> list[Part]:
    pages = [catalog.list_parts(family, series, _limits.PAGE_SIZE, "", where)]
    while pages[-1].next_page_token:
        pages.append(catalog.list_parts(family, series, _limits.PAGE_SIZE, pages[-1].next_page_token, where))
    return [part for page in pages for part in page.parts]
