use docschema_spec::build::it::{codice_fiscale, partita_iva};
use docschema_spec::build::*;

use crate::factories::checked_money::checked;
use crate::paper::Paper;

const DOCUMENTATION: &str =
    "https://www.agenziaentrate.gov.it/portale/web/guest/aree-tematiche/corrispettivi-telematici";

pub fn ricevuta() -> Document {
    checked(super::paper("doc-ricevuta", "Ricevuta / Scontrino"), "it", Paper::Receipt)
        .about(
            "Till receipt (documento commerciale, once scontrino fiscale) or written receipt for \
             a purchase. Its prices include VAT. It is not an invoice or a card terminal's slip",
        )
        .local_name("Documento commerciale")
        .reference("documentation", "Revenue agency, electronic till receipts", DOCUMENTATION)
        .optional(
            "numero",
            code("The receipt's number near the date, with its hyphen and leading zeros")
                .labels(["Documento n.", "Doc. n."]),
        )
        .required("data", date("Day of the purchase, near the foot of a till receipt"))
        .optional("ora", text("Time of the purchase in hours and minutes, beside the date"))
        .optional(
            "esercente",
            organisation("The business that issues the receipt, in its first lines"),
        )
        .optional("indirizzo", address("Address of the shop on one line, under its name"))
        .optional("partitaIva", partita_iva("the business"))
        .optional(
            "codiceFiscaleCliente",
            codice_fiscale("the customer")
                .hint("Pharmacies print it so that the purchase can be deducted"),
        )
        .required("descrizione", summary("What was bought, in a few words"))
        .optional(
            "righe",
            list_of(line())
                .about("Every priced line above the total, in the printed order; no subtotals"),
        )
        .optional(
            "sconto",
            amount("Discount on the whole purchase, where it is not among the lines")
                .label("Sconto"),
        )
        .optional(
            "bollo",
            amount("Stamp duty that is charged on a written receipt").label("Imposta di bollo"),
        )
        .required(
            "importo",
            amount("Total of the purchase including VAT; not the cash that was handed over")
                .labels(["Totale complessivo", "Totale"]),
        )
        .optional("iva", amount("The VAT that the total contains, as a sum").label("di cui IVA"))
        .optional("valuta", currency("Three-letter code of the currency that the sums are in"))
        .optional(
            "tipoPagamento",
            choice(
                "How the customer paid, under the total; pagamento elettronico is carta",
                ["contanti", "carta", "bonifico", "assegno"],
            ),
        )
        .optional(
            "importoConsegnato",
            amount("All that the customer handed over, before change")
                .labels(["Pagamento contante", "Pagamento elettronico"]),
        )
        .optional("resto", amount("The change that was given back").label("Resto"))
        .optional(
            "arrotondamento",
            amount("Rounding of a cash payment to five cents, with its sign")
                .label("Arrotondamento"),
        )
        .optional(
            "matricolaRegistratore",
            code("Serial number of the till, in the last line after the letters RT").label("RT"),
        )
        .rule(
            sum_of("righe.importo")
                .maybe_minus("sconto")
                .maybe_plus("bollo")
                .equals("importo")
                .code("lines-sum")
                .hint(
                    "look for a line that is doubled or left out, or a discount without its minus",
                ),
        )
        .rule(
            sum_of("importo")
                .plus("resto")
                .maybe_plus("arrotondamento")
                .maybe_minus("arrotondamento")
                .equals("importoConsegnato")
                .code("payable-sum")
                .hint("a part may have been paid with vouchers or left unpaid")
                .warning(),
        )
}

fn line() -> Field {
    object("One article, service or discount")
        .required(
            "descrizione",
            text("The article or service, as printed and with its abbreviations")
                .label("Descrizione"),
        )
        .optional(
            "quantita",
            number("How many units or what weight, often on a line of its own above or below"),
        )
        .optional(
            "prezzoUnitario",
            unit_price("Price of one unit including VAT, with all its decimals"),
        )
        .optional(
            "aliquotaIva",
            percentage(
                "VAT rate of this line, in parts of a hundred; leave it out where letters stand \
                 in its place",
            )
            .range(0, 100)
            .label("IVA"),
        )
        .required(
            "importo",
            amount("Total of this line including VAT, negative for a discount or a return")
                .label("Prezzo"),
        )
        .rule(
            product_of("quantita")
                .times("prezzoUnitario")
                .equals("importo")
                .tolerance(0.01, 0.005)
                .code("line-amount")
                .warning(),
        )
}
