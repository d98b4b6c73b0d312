"""`mechunits watch`, in a real browser."""

import http.client
import re
import shutil
import subprocess
import sys

import pytest

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@pytest.fixture
def address(script):
    script("g = 2 * kN", "loads.py")
    words = [sys.executable, "-m", "mechunits", "watch", script("from loads import g\nF = 3 * g")]
    with subprocess.Popen(
        words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as watch:
        yield re.search(r"http://127\.0\.0\.1:\d+/", watch.stdout.readline())[0]
        watch.terminate()


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
def test_the_page_follows_saves_and_shows_errors_above_the_last_good_sheet(address, script):
    from playwright.sync_api import expect, sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE).new_page()
        page.goto(address)
        sheet, error = page.locator("main"), page.locator("#mechunits-error")
        script("g = 111 * kN", "loads.py")
        expect(sheet).to_contain_text("333", timeout=30_000)
        script("from loads import g\nF = g + 1 * m  # <b>")
        expect(error).to_contain_text("calc.py:3", timeout=30_000)
        expect(error).to_contain_text("# <b>")
        expect(sheet).to_contain_text("333")
        script("from loads import g\nF = 7 * g")
        expect(sheet).to_contain_text("777", timeout=30_000)
        expect(error).to_have_count(0)


@pytest.mark.parametrize(
    ("path", "headers", "status"),
    [("/", {}, 200), ("/calc.py", {}, 404), ("/", {"Host": "elsewhere.test"}, 403)],
)
def test_only_the_sheet_is_served_and_only_under_a_local_name(address, path, headers, status):
    connection = http.client.HTTPConnection(address.split("/")[2], timeout=30)
    connection.request("GET", path, headers=headers)
    assert connection.getresponse().status == status
