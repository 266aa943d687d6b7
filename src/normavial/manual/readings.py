"""How a table is read between and beyond its keys, in words."""

from normavial.language import Json, say
from normavial.manual.markup import Html, bullets, html, tag
from normavial.manual.page import Page

_READINGS = {
    "exact": say("solo los valores impresos", "only the printed values"),
    "linear": say("se interpola linealmente", "interpolated linearly"),
    "step_up": say("se toma el valor impreso inmediato superior", "the next higher printed value is taken"),
    "step_down": say("se toma el valor impreso inmediato inferior", "the next lower printed value is taken"),
    "bands": say("por intervalos", "by bands"),
}
_BETWEEN = {
    "refuse": say("no hay respuesta", "there is no answer"),
    "lower": say("rige el inferior", "the lower one applies"),
    "upper": say("rige el superior", "the upper one applies"),
    "larger": say("rige el de mayor valor", "the one with the larger value applies"),
    "smaller": say("rige el de menor valor", "the one with the smaller value applies"),
}
_FLAT = {
    "below": say("por debajo del primer valor rige este", "below the first value, that one applies"),
    "above": say("por encima del último valor rige este", "above the last value, that one applies"),
    "both": say("más allá de cada extremo rige ese extremo", "past either end, that end applies"),
}


def readings(page: Page, item: Json) -> Html | None:
    """How each numeric axis is read between and beyond its keys, and on whose word."""
    lang, lines = page.lang, []
    for axis in item["table"]["axes"]:
        if axis["read"] == "choice":
            continue
        ways = [_READINGS[axis["read"]][lang]]
        if axis["read"] == "bands":
            ways.append(page.say("entre dos intervalos ", "between two bands ") + _BETWEEN[axis["gaps"]][lang])
        if axis["ties"] != "refuse":
            ways.append(page.say("en un límite común ", "on a shared boundary ") + _BETWEEN[axis["ties"]][lang])
        ways.append(_FLAT[axis["flat"]][lang] if axis["flat"] else page.say("no se extrapola", "never extrapolated"))
        basis = (
            page.say("Lo dice la norma.", "The standard says so.")
            if axis["basis"] == "stated"
            else page.say("Es un criterio editorial.", "This is an editorial choice.")
        )
        title = tag("strong", item["inputs"][axis["name"]]["title"][lang])
        lines.append(html(title, f": {'; '.join(ways)}. {basis} ", page.prose(axis["beyond"], item)))
    return bullets(lines)
