"""Bytes to text. What a file marks is obeyed; a code page is a guess, and always says so."""

import codecs
import re
import warnings

from mechunits.errors import FileError, MechunitsWarning, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_NOT_TEXT = {
    b"PK\x03\x04": "a Word, Excel or zip file",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Word or Excel file",
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed file",
}
_CODE_PAGES = ("cp1251", "koi8_r", "cp866", "cp1253", "cp932", "gb18030", "cp949", "big5")
_ENOUGH_TO_DETECT = 40  # bytes beyond ASCII
_SAVE_AS_UTF8 = "Save it as UTF-8 text."


def decode(data: bytes, file: str, declared: str | None = None) -> str:
    """The text that a file's bytes hold."""
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise FileError(f"this is {what}, not text", _SAVE_AS_UTF8, Place(file))
    encoding = _marked_encoding(data) or declared
    text = _decoded(data, encoding, file) if encoding else _unmarked(data, file)
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise FileError("this is not text: it holds zero bytes", _SAVE_AS_UTF8, Place(file, line))
    return text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark shows itself by the zero half of each space, digit and Latin letter.
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > min(len(data), 2000) / 20 + 10 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decoded(data: bytes, encoding: str, file: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(file, data.count(b"\n", 0, error.start) + 1)
        cause = f"the text is not all {encoding.removesuffix('-sig')}: it is damaged or mixed"
        raise FileError(cause, f"Retype this line. {_SAVE_AS_UTF8}", place) from None
    except (LookupError, UnicodeError):
        fix = "Correct or remove the coding line."
        raise FileError(f"{encoding!r} is not a text encoding", fix, Place(file, 1)) from None


def _unmarked(data: bytes, file: str) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        if b"\0" in data:
            return data.decode("latin-1")
    # Mostly good UTF-8 is UTF-8 with a fault, and no code page would read it right.
    salvaged = data.decode(errors="replace")
    faults = salvaged.count("\ufffd")
    if len(re.findall("[^\0-\x7f]", salvaged)) >= 2 * faults:
        return _decoded(data, "utf-8", file)
    encoding = _likeliest_code_page(data)
    text = _decoded(data, encoding, file)
    _announce_guess(text, encoding, file)
    return text


def _likeliest_code_page(data: bytes) -> str:
    """Western accents sit among Latin letters; other alphabets make whole words of high bytes."""
    letters = re.findall(rb"[\x81-\x90\xa1-\xaf\xc0-\xd6\xd9-\xf6\xf8-\xff]", data)
    words = re.findall(rb"(?<![A-Za-z\x80-\xff])[\x80-\xff]+(?![A-Za-z\x80-\xff])", data)
    # These stand alone in Western text: à, é, ×, Ø, °, ², dashes, quotes and the like.
    western = b"\xe0\xc0\xe9\xe8\xe5\xf8\xd7\xd8\xf7\x80\x85" + bytes(range(0x91, 0xC0))
    foreign = sum(len(word) for word in words if word.strip(western))
    if 2 * foreign <= len(letters):
        return "cp1252"
    if foreign < _ENOUGH_TO_DETECT:
        return "cp1251"
    from charset_normalizer import from_bytes

    best = from_bytes(b" ".join(words)[:100_000], cp_isolation=list(_CODE_PAGES)).best()
    return best.encoding if best else "cp1251"


def _announce_guess(text: str, encoding: str, file: str) -> None:
    start = next(index for index, letter in enumerate(text) if not letter.isascii())
    sample = text[text.rfind("\n", 0, start) + 1 :][: start + 30].splitlines()[0][-50:].strip()
    place = Place(file, text.count("\n", 0, start) + 1)
    warnings.warn(
        f"{place}: the file is not UTF-8, so it was read as {encoding}, which gives {sample!r}. "
        "If that is wrong, save it as UTF-8.",
        MechunitsWarning,
        stacklevel=2,
    )
