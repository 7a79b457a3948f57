"""Public invoices with their answers: the XML inside each PDF, or the JSON that invoice2data's authors wrote."""

import hashlib
import json
import re
import subprocess
import tempfile
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

Data = dict[str, Any]

SUMS = {
    "netTotal": "TaxBasisTotalAmount",
    "vatTotal": "TaxTotalAmount",
    "total": "GrandTotalAmount",
    "prepaid": "TotalPrepaidAmount",
    "amountDue": "DuePayableAmount",
}
SIGNS = {"EUR": ["€"], "USD": ["$"], "GBP": ["£"], "INR": ["₹", "Rs"]}
# invoice2data's answers name no country for these. India's papers are read as the UK's.
COUNTRIES = {"Netpresse": "fr", "free": "fr", "Quality": "de", "Flipkart": "gb", "oyo": "gb", "saeco": "nl"}


@dataclass(frozen=True)
class Paper:
    file: Path
    reference: str
    # By dotted path. Dates are ISO.
    answer: Data
    # What `pdftotext -layout` reads.
    text: str

    @property
    def is_held_out(self) -> bool:
        """Copies of one invoice have one number, and so fall on the same side."""
        return hashlib.sha256(str(self.answer.get("invoiceNumber", self.file.stem)).encode()).digest()[0] % 2 == 1


def text_of(file: Path) -> str:
    if file.suffix.lower() != ".pdf":
        return file.read_text()
    return subprocess.run(["pdftotext", "-q", "-layout", file, "-"], capture_output=True, text=True, check=False).stdout


def embedded_invoice(pdf: Path) -> ElementTree.Element | None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["pdfdetach", "-saveall", "-o", folder, pdf], capture_output=True, check=False)
        for file in sorted(Path(folder).iterdir()):
            try:
                root = ElementTree.parse(file).getroot()
            except (ElementTree.ParseError, ValueError):
                continue
            for element in root.iter():
                element.tag = element.tag.rpartition("}")[2]
            if root.tag.startswith("CrossIndustry"):
                return root
    return None


def from_xml(root: ElementTree.Element) -> tuple[str, Data]:
    for parent in list(root.iter()):
        for line in parent.findall("IncludedSupplyChainTradeLineItem"):
            parent.remove(line)

    def text(*paths: str) -> str:
        return next((found.strip() for path in paths if (found := root.findtext(f".//{path}"))), "")

    def day(*paths: str) -> str:
        return re.sub(r"^(\d{4})-?(\d\d)-?(\d\d).*", r"\1-\2-\3", text(*paths))

    answer: Data = {
        "invoiceNumber": text("ExchangedDocument/ID", "HeaderExchangedDocument/ID"),
        "issueDate": day(*(f"{head}ExchangedDocument/IssueDateTime/*" for head in ["", "Header"])),
        "supplyDate": day("ActualDeliverySupplyChainEvent/OccurrenceDateTime/*"),
        "dueDate": day("DueDateDateTime/*"),
        "orderNumber": text(*(f"BuyerOrderReferencedDocument/{it}ID" for it in ["IssuerAssigned", ""])),
        "currency": text("InvoiceCurrencyCode"),
        "iban": text("PayeePartyCreditorFinancialAccount/IBANID").replace(" ", ""),
    }
    for party, tag in [("supplier", "SellerTradeParty"), ("customer", "BuyerTradeParty")]:
        answer[f"{party}.name"] = text(f"{tag}/Name")
        answer[f"{party}.vatNumber"] = text(f"{tag}/SpecifiedTaxRegistration/ID[@schemeID='VA']")
    answer |= {field: float(text(tag)) for field, tag in SUMS.items() if re.fullmatch(r"-?[\d.]+", text(tag))}
    return text("SellerTradeParty/PostalTradeAddress/CountryID").lower(), answer


def from_json(file: Path) -> tuple[str, Data]:
    labels = json.loads(file.read_text())[0]
    keys = {"invoice_number": "invoiceNumber", "date": "issueDate", "amount": "total", "amount_untaxed": "netTotal"}
    keys |= {"currency": "currency", "vat": "supplier.vatNumber", "iban": "iban", "partner_name": "supplier.name"}
    named = next((code for start, code in COUNTRIES.items() if file.name.startswith(start)), "us")
    return labels.get("country_code", named).lower(), {ours: labels.get(theirs) for theirs, ours in keys.items()}


def flat(data: Data, prefix: str = "") -> Data:
    nested = [
        flat(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value}
        for key, value in data.items()
    ]
    return {path: value for part in nested for path, value in part.items()}


def papers(folder: Path) -> list[Paper]:
    """Any other file may have its answer beside it, as {"ref": ..., "data": ...}."""
    found = []
    for file in sorted(it for it in folder.rglob("*") if it.suffix.lower() in (".pdf", ".txt")):
        beside = file.with_suffix(".json")
        labels = json.loads(beside.read_text()) if beside.exists() else None
        if isinstance(labels, dict) and "ref" in labels:
            found.append(Paper(file, labels["ref"], flat(labels["data"]), text_of(file)))
        elif file.suffix.lower() == ".pdf" and (labels or (root := embedded_invoice(file)) is not None):
            country, answer = from_json(beside) if labels or root is None else from_xml(root)
            # The corpus prints in German, but for its French suppliers.
            reference = f"{country if labels or country == 'fr' else 'de'}/doc-invoice"
            found.append(
                Paper(file, reference, {k: v for k, v in answer.items() if v not in ("", None)}, text_of(file))
            )
    return found


def letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).lower()


def as_day(value: object) -> date | None:
    return date.fromisoformat(value) if isinstance(value, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", value) else None


def is_printed(value: object, text: str) -> bool:
    """Told without the product, so that it cannot excuse its own misses."""
    if isinstance(value, int | float):
        whole, cents = f"{abs(value):.2f}".split(".")
        groups = r"[.,' \xa0\u202f]?".join(f"{int(whole):,}".split(","))
        return bool(
            re.search(rf"(?<![\d.,]){groups}(?:[.,]{cents}{'|' if cents == '00' else ''})(?![.,]?\d| ?%)", text)
        )
    if day := as_day(value):
        d, m, y = f"0?{day.day}", f"0?{day.month}", f"(?:{day.year // 100})?{day.year % 100:02}"
        name = r"[^\W\d]{3,}"
        forms = [
            rf"{d}\W{m}\W{y}",
            rf"{m}\W{d}\W{y}",
            rf"{y}\W{m}\W{d}",
            rf"{d}\w*\W+{name}\W+{y}",
            rf"{name}\W+{d}\W+{y}",
        ]
        return any(re.search(rf"(?<!\d){form}(?!\d)", text) for form in forms)
    if any(sign in text for sign in SIGNS.get(str(value), [])):
        return True
    return letters(str(value)) in letters(text)
