"""The editor as a user handles it."""

OFFICE_WEEK = {
    "unit": "hours",
    "start": "2027-03-01",
    "days": ["mon", "tue", "wed", "thu", "fri"],
    "hours": ["08:00-16:00"],
}
_PASTE = """text => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const event = new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true});
    document.activeElement.dispatchEvent(event);
}"""


def open_editor(app, instance):
    """Returns the instance as it was stored."""
    app.upload_instance(instance)
    original = app.stored_instance()
    app.page.get_by_role("link", name="View and edit").click()
    return original


def select(app, text):
    """The first cell with this text. The grid's input lies over the one that is current."""
    cell = app.page.get_by_role("gridcell", name=text, exact=True).first
    if cell.get_attribute("aria-selected") == "true":
        app.page.locator(".cell-input").focus()
    else:
        cell.click()


def retype(app, old, new):
    select(app, old)
    app.page.keyboard.type(new)
    app.page.keyboard.press("Enter")


def paste(app, text):
    app.page.evaluate(_PASTE, text)


def save(app):
    """Returns the new version."""
    app.button("Save as a new version").click()
    return app.stored_instance()
