use docschema_spec::build::it::{codice_fiscale, partita_iva};
use docschema_spec::build::*;

use crate::factories::checked_money::checked;
use crate::languages::Languages;
use crate::paper::Paper;

const ENGLISH: Languages = Languages::ENGLISH_ONLY;

pub fn fattura() -> Document {
    checked(super::paper("doc-fattura", "Fattura"), "it", Paper::Invoice)
        .about(
            "Invoice, fee note or credit note under Italian VAT rules, on paper or as the printout \
             of an electronic invoice. It names a supplier and a customer and ends in a total",
        )
        .reference(
            "specification",
            "FatturaPA technical rules",
            "https://www.fatturapa.gov.it/it/norme-e-regole/documentazione-fatturapa/",
        )
        .optional(
            "tipoDocumento",
            choice(
                "What the heading or the TD code calls the paper: TD04 is a credit note, TD05 a \
                 debit note and TD06 a fee note",
                ["fattura", "nota di credito", "nota di debito", "parcella", "autofattura"],
            )
            .label("Tipo documento"),
        )
        .required(
            "numero",
            code("The supplier's number for this paper, with any letters, slashes and zeros")
                .labels(["Numero documento", "Fattura n.", "Fattura nr.", "Numero"])
                .labels(ENGLISH.invoice_number())
                .loose_labels(["Fattura", "Nota di credito", "Parcella", "Invoice"]),
        )
        .required(
            "data",
            date("Date of issue, beside the number; not a delivery or due date")
                .labels(["Data documento", "Data fattura", "Data"])
                .label("Data emissione")
                .labels(ENGLISH.invoice_date())
                .date_of("numero"),
        )
        .required(
            "emittente",
            party("the supplier")
                .about("Who issued the paper, usually in the letterhead")
                .labels(["Cedente/prestatore", "Fornitore"])
                .labels(ENGLISH.supplier())
                .rule(required_at_home("partitaIva").hint("give paese for a supplier abroad")),
        )
        .required(
            "destinatario",
            party("the customer")
                .about("Who is billed; not the delivery address")
                .labels(["Cessionario/committente", "Cliente", "Spett.le"])
                .labels(["Destinatario", "Spettabile"])
                .labels(ENGLISH.customer()),
        )
        .optional("righe", list_of(line()).about("Every priced line, in the printed order"))
        .optional(
            "ivaCompresaNelleRighe",
            amount("The VAT that the lines contain, only if they are priced with it alone"),
        )
        .optional(
            "riepilogoIva",
            list_of(vat_row()).about("The VAT summary near the total, one element for each rate"),
        )
        .optional(
            "sconto",
            amount("Discount on the whole paper, where it is not a line of its own")
                .label("Sconto"),
        )
        .optional(
            "speseAccessorie",
            amount("Transport, packing and collection charges printed below the lines").labels([
                "Spese di trasporto",
                "Spese accessorie",
                "Spese incasso",
            ]),
        )
        .optional(
            "cassaPrevidenziale",
            amount("A professional's pension fund surcharge, as a sum and not as its rate")
                .labels(["Cassa previdenziale", "Contributo integrativo", "Rivalsa INPS"]),
        )
        .required(
            "imponibile",
            amount("Total before VAT, over all rates")
                .labels(["Totale imponibile", "Imponibile"])
                .labels(ENGLISH.net_total())
                .loose_labels(["Subtotale", "Totale", "Subtotal"]),
        )
        .optional(
            "iva",
            amount("Total VAT as a sum, not its rate; zero when the paper says that none is due")
                .labels(["Totale IVA", "Totale imposta", "IVA"])
                .labels(ENGLISH.vat()),
        )
        .optional(
            "speseEscluse",
            amount("Sums advanced for the customer and kept outside the taxable total")
                .labels(["Spese escluse art. 15", "Anticipazioni"]),
        )
        .optional(
            "bollo",
            amount("Stamp duty, where the paper shows it").labels([
                "Imposta di bollo",
                "Importo bollo",
                "Bollo",
            ]),
        )
        .optional(
            "ritenutaAcconto",
            amount("Tax and contributions that the customer withholds, as a positive sum")
                .label("Ritenuta d'acconto"),
        )
        .optional(
            "ivaScissione",
            amount("VAT that the customer pays straight to the state under split payment")
                .labels(["Scissione dei pagamenti", "Split payment"]),
        )
        .optional(
            "acconto",
            amount("Payments already received and taken off at the foot").label("Acconto"),
        )
        .optional(
            "saldoPrecedente",
            amount("A balance brought forward from earlier bills; negative if it is a credit"),
        )
        .optional(
            "arrotondamento",
            amount("Rounding of the total, with its sign").label("Arrotondamento"),
        )
        .required(
            "totale",
            amount("Total of the paper including VAT, with the sign that it is printed with")
                .labels(["Totale documento", "Totale fattura", "Totale"])
                .labels(ENGLISH.total())
                .loose_labels(["Netto a pagare", "Totale da pagare"])
                .negative_labels(["Nota di credito", "Credit note"]),
        )
        .optional(
            "nettoAPagare",
            amount("What is left to pay, where it is printed apart from the total")
                .label("Netto a pagare")
                .label("Totale da pagare")
                .labels(ENGLISH.amount_due()),
        )
        .optional(
            "valuta",
            currency("Three-letter code of the currency that the sums are in")
                .label("Divisa")
                .labels(["Valuta", "Currency"]),
        )
        .optional(
            "modalitaPagamento",
            text("How and on what terms to pay, as printed")
                .labels(["Modalità di pagamento", "Pagamento"]),
        )
        .optional(
            "scadenzaPagamento",
            date("Day by which to pay; the first one if there are instalments")
                .label("Scadenza")
                .label("Data scadenza")
                .labels(ENGLISH.due_date()),
        )
        .optional(
            "iban",
            identifier("iban", "The supplier's account to pay into, without spaces").label("IBAN"),
        )
        .optional(
            "bic",
            identifier("bic", "The 8 or 11 characters that name the bank of that account")
                .labels(["BIC", "SWIFT"]),
        )
        .optional(
            "codicePagamento",
            code("The reference that the payer is asked to quote with the payment"),
        )
        .optional(
            "codiceDestinatario",
            code("The six or seven characters that route it to the customer in the SdI")
                .labels(["Codice destinatario", "Codice SDI"]),
        )
        .optional(
            "numeroFatturaCollegata",
            code("On a credit or debit note, the number of the invoice that it amends"),
        )
        .optional(
            "numeroOrdine",
            code("Number of the customer's order that the paper refers to")
                .labels(["Vs. ordine", "Ordine n."])
                .labels(ENGLISH.order_number()),
        )
        .optional("numeroContratto", code("Number of the contract that the paper bills under"))
        .optional(
            "numeroDdt",
            code("Number of the delivery note; the first if there are several").label("Numero DDT"),
        )
        .optional(
            "cig",
            code("The ten characters that name a public tender")
                .labels(["CIG", "Codice Identificativo Gara"]),
        )
        .optional(
            "cup",
            code("The fifteen characters that name a public project")
                .labels(["CUP", "Codice Unitario Progetto"]),
        )
        .optional("inizioPeriodo", date("First day of the period billed, if one is printed"))
        .optional("finePeriodo", date("Last day of the period billed, if one is printed"))
        .optional(
            "indirizzoConsegna",
            address(
                "Where the goods went, on one line, where that is printed apart from the customer",
            )
            .labels(["Destinazione merce", "Luogo di consegna"])
            .labels(ENGLISH.delivery_address()),
        )
        .optional(
            "rappresentanteFiscale",
            organisation("Who accounts for VAT on behalf of a supplier from abroad"),
        )
        .optional(
            "beneficiario",
            organisation("Who is to be paid, where the paper names one with the terms of payment"),
        )
        .optional(
            "rate",
            list_of(
                object("One instalment")
                    .optional("scadenza", date("Day by which to pay it"))
                    .required("importo", amount("The sum to pay then")),
            )
            .about("The schedule of payments, only if the total is paid in several"),
        )
        // The sums are warnings: an extraction that omits an adjustment above is still a true one.
        .rule(
            sum_of("righe.importo")
                .maybe_plus("speseAccessorie")
                .maybe_plus("cassaPrevidenziale")
                .maybe_minus("sconto")
                .maybe_minus("speseEscluse")
                .maybe_minus("bollo")
                .maybe_plus("bollo")
                .maybe_minus("ivaCompresaNelleRighe")
                .maybe_plus("riepilogoIva.arrotondamento")
                .maybe_minus("riepilogoIva.arrotondamento")
                .equals("imponibile")
                .tolerance(0.005, 0.005)
                .code("lines-sum")
                .hint("look for a line that is doubled or left out, a discount or a surcharge")
                .warning(),
        )
        .rule(
            sum_of("imponibile")
                .plus("iva")
                .maybe_plus("bollo")
                .maybe_plus("speseEscluse")
                .maybe_plus("cassaPrevidenziale")
                .maybe_plus("speseAccessorie")
                .maybe_plus("arrotondamento")
                .maybe_minus("arrotondamento")
                .maybe_minus("sconto")
                .maybe_minus("ritenutaAcconto")
                .maybe_minus("ivaScissione")
                .maybe_minus("acconto")
                .equals("totale")
                .code("total-sum")
                .hint("read the three again, and fill in any stamp duty or withholding tax")
                .warning(),
        )
        .rule(
            sum_of("totale")
                .maybe_plus("bollo")
                .maybe_minus("ritenutaAcconto")
                .maybe_minus("ivaScissione")
                .maybe_minus("acconto")
                .maybe_plus("saldoPrecedente")
                .maybe_minus("saldoPrecedente")
                .maybe_plus("arrotondamento")
                .maybe_minus("arrotondamento")
                .equals("nettoAPagare")
                .code("payable-sum")
                .warning(),
        )
        .rule(
            sum_of("riepilogoIva.imponibile")
                .maybe_minus("speseEscluse")
                .maybe_minus("bollo")
                .maybe_plus("bollo")
                .equals("imponibile")
                .code("vat-breakdown"),
        )
        .rule(sum_of("riepilogoIva.imposta").equals("iva").code("vat-breakdown"))
        .rule(
            date_order("data", "scadenzaPagamento")
                .hint("only an invoice that was paid in advance falls due before its date")
                .warning(),
        )
        .rounded_by("valuta")
}

fn party(whose: &str) -> Field {
    object("")
        .required(
            "ragioneSociale",
            organisation(format!(
                "Business name of {whose} with its legal form, or a person's name"
            ))
            .labels(["Denominazione", "Ragione sociale"]),
        )
        .optional("partitaIva", partita_iva(whose).labels(ENGLISH.vat_number()).country_in("paese"))
        .optional("codiceFiscale", codice_fiscale(whose).country_in("paese"))
        .optional(
            "indirizzo",
            address(format!("Address of {whose} on one line: street, number, postcode and town"))
                .labels(["Indirizzo", "Sede"]),
        )
        .optional(
            "paese",
            country_code(format!("Two-letter code of the country of {whose}, if it is not Italy"))
                .label("Nazione"),
        )
}

fn line() -> Field {
    object("One line of goods or services")
        .required(
            "descrizione",
            text("What was supplied, as printed")
                .label("Descrizione")
                .labels(ENGLISH.description()),
        )
        .optional("codiceArticolo", code("The supplier's article number for it"))
        .optional(
            "quantita",
            number("How many units, without the unit")
                .labels(["Quantità", "Q.tà"])
                .labels(ENGLISH.quantity()),
        )
        .optional("unitaMisura", text("What the quantity counts, as abbreviated on the line"))
        .optional(
            "prezzoUnitario",
            unit_price("Price of one unit before VAT and discount, with all its decimals")
                .label("Prezzo unitario")
                .labels(ENGLISH.unit_price()),
        )
        .optional(
            "scontoPercentuale",
            percentage("Discount on this line, in parts of a hundred").label("Sconto %"),
        )
        .optional("sconto", amount("Discount on this line, where it is printed as a sum"))
        .optional("maggiorazione", amount("A surcharge on this line that its total takes in"))
        .optional(
            "aliquotaIva",
            percentage("VAT rate of this line, in parts of a hundred; zero if it is exempt")
                .labels(["Aliquota IVA", "% IVA"]),
        )
        .required(
            "importo",
            amount(
                "Total of this line, negative for a deduction; before VAT, unless it is printed \
                 only with it",
            )
            .labels(["Importo", "Prezzo totale"])
            .labels(ENGLISH.line_amount()),
        )
        .rule(
            product_of("quantita")
                .times("prezzoUnitario")
                .maybe_less_percent("scontoPercentuale")
                .maybe_less("sconto")
                .maybe_plus("maggiorazione")
                .equals("importo")
                .tolerance(0.005, 0.005)
                .code("line-amount")
                .hint("read the line again, and fill in its discount if it has one")
                .warning(),
        )
}

fn vat_row() -> Field {
    object("The sums at one VAT rate")
        .required(
            "aliquota",
            percentage("The rate, in parts of a hundred; zero for exempt sums")
                .range(0, 100)
                .label("Aliquota"),
        )
        .required("imponibile", amount("Sum taxed at this rate").label("Imponibile"))
        .required("imposta", amount("VAT at this rate").label("Imposta"))
        .optional(
            "arrotondamento",
            number("What is added to the lines at this rate to give the sum taxed, with its sign"),
        )
        .optional(
            "natura",
            code("The N code or the article of law that says why no VAT is due").label("Natura"),
        )
        .rule(
            product_of("imponibile")
                .times_percent("aliquota")
                .equals("imposta")
                .tolerance(0.02, 0.0)
                .code("vat-amount")
                .hint("VAT that was rounded line by line can differ by a few cents")
                .warning(),
        )
}
