"""Slows down the guessing of the token, for each client on its own."""

from ipaddress import IPv6Address, IPv6Network, ip_address

MAX_GUESSES = 10
WINDOW_SECONDS = 60
MAX_CLIENTS = 10_000


class Throttle:
    """Allows a client `MAX_GUESSES` different wrong tokens in any `WINDOW_SECONDS`.

    A repeated one counts once, so a script with an old token shuts out nobody at its address.
    """

    def __init__(self) -> None:
        self._guesses: dict[str, dict[str, float]] = {}  # by client, when each guess was made

    def seconds_to_wait(self, address: str, now: float) -> float:
        """How long until a token from `address` may be looked at; 0 if at once."""
        times = self._recent(_client(address), now).values()
        return min(times) + WINDOW_SECONDS - now if len(times) >= MAX_GUESSES else 0

    def count(self, address: str, guess: str, now: float) -> None:
        client = _client(address)
        guesses = {guess: now} | self._recent(client, now)
        self._guesses.pop(client, None)  # so that the first is always the one longest silent
        self._guesses[client] = guesses
        if len(self._guesses) > MAX_CLIENTS:
            del self._guesses[next(iter(self._guesses))]

    def _recent(self, client: str, now: float) -> dict[str, float]:
        guesses = self._guesses.get(client, {})
        return {guess: then for guess, then in guesses.items() if now < then + WINDOW_SECONDS}


def _client(address: str) -> str:
    """Who is behind an address. Whoever has an IPv6 address has its whole /64."""
    try:
        parsed = ip_address(address)
    except ValueError:
        return "unknown"
    if isinstance(parsed, IPv6Address):
        return str(parsed.ipv4_mapped or IPv6Network((int(parsed), 64), strict=False))
    return address
