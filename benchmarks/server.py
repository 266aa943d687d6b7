"""One `normavial serve` process under 64 keep-alive connections on loopback, alone and beside slow requests."""

import asyncio
import json
import random
import re
import statistics
import subprocess
import sys
import time

from measures import missed, report

CONNECTIONS = 64
SECONDS = 4
RULE = "/v1/rules/cl-redevu/stopping_sight_distance"


def request(route: str, body: object) -> bytes:
    data = json.dumps(body).encode()
    head = f"POST {route} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: {len(data)}"
    return f"{head}\r\n\r\n".encode() + data


async def keep_asking(port: int, requests: list[bytes], until: float, times: list[float], errors: list[object]) -> None:
    """Raw streams, because a full HTTP client would use more of the machine than the server does."""
    try:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        while (start := time.perf_counter()) < until:
            writer.write(random.choice(requests))
            head = await reader.readuntil(b"\r\n\r\n")
            body = await reader.readexactly(int(re.findall(rb"content-length: (\d+)", head)[0]))
            if head.startswith(b"HTTP/1.1 200") and b'"citations":[{' in body:
                times.append(time.perf_counter() - start)
            else:
                errors.append(head)
        writer.close()
    except (OSError, EOFError) as error:
        errors.append(error)


async def load(port: int, seconds: float, quick: list[bytes], slow: list[bytes]) -> tuple[float, float, int]:
    """Answers a second, the 99th percentile of their times in ms, and the number of errors."""
    start, times, errors = time.perf_counter(), [], []
    beside = asyncio.gather(*(keep_asking(port, [each], start + seconds, [], errors) for each in slow))
    asking = [keep_asking(port, quick, start + seconds, times, errors) for _ in range(CONNECTIONS)]
    await asyncio.wait_for(asyncio.gather(*asking), seconds + 30)
    elapsed = time.perf_counter() - start
    await asyncio.wait_for(beside, 60)
    return len(times) / elapsed, statistics.quantiles(times, n=100)[-1] * 1000, len(errors)


def main() -> int:
    random.seed(1)
    rows = [{"design_speed": random.uniform(30, 100), "grade": random.uniform(-8, 8)} for _ in range(10_000)]
    quick = [request(f"{RULE}/evaluate", {"inputs": row}) for row in rows]
    slow = [request(f"{RULE}/batch", {"rows": rows})]
    command = [sys.executable, "-m", "normavial", "serve", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            port = next(int(found[1]) for line in server.stderr if (found := re.search(r"127\.0\.0\.1:(\d+)", line)))
            asyncio.run(load(port, 0.5, quick, slow))
            rate, late, errors = asyncio.run(load(port, SECONDS, quick, []))
            busy_rate, busy_late, busy_errors = asyncio.run(load(port, SECONDS, quick, slow))
        finally:
            server.terminate()
    report(f"Server, {CONNECTIONS} connections, one worker", rate, "answers/s", at_least=2000)
    report("  99th percentile of the wait", late, "ms")
    report("Server, beside 10,000-row batches sent back to back", busy_rate, "answers/s")
    report("  99th percentile of the wait", busy_late, "ms")
    report("Server, errors", errors + busy_errors, "", at_most=0)
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
