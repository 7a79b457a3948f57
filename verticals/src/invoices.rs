//! Where a country's invoice keeps the values that verticals read.

/// The id of the invoice and its paths. A party's paths are below its key.
pub(crate) struct Invoice {
    pub id: &'static str,
    pub kind: &'static str,
    pub number: &'static str,
    pub issue_date: &'static str,
    pub due_date: &'static str,
    pub order_number: &'static str,
    pub total: &'static str,
    pub amount_due: &'static str,
    pub currency: &'static str,
    pub supplier: &'static str,
    pub customer: &'static str,
    pub name: &'static str,
    pub vat_number: &'static str,
    pub company_number: &'static str,
    pub address: &'static str,
    /// The fields of the supplier's account, which a payment names alike.
    pub account: &'static [&'static str],
    /// The values of `kind` that ask for no payment.
    pub not_payable: &'static [&'static str],
    pub credit_note: &'static str,
    /// The values of `kind` whose sum a final invoice bills again.
    pub provisional: &'static [&'static str],
    pub net_total: &'static str,
    pub charges: &'static str,
    /// What the buyer may keep back from the total.
    pub kept_back: &'static [&'static str],
    /// The reference to quote with a payment, and the invoice that a credit note is for.
    pub payment_reference: Option<&'static str>,
    pub preceding_number: Option<&'static str>,
    pub lines: Lines,
    /// Invoices of one day and sum are two if they differ in one of these.
    pub particulars: &'static [&'static str],
}

/// The list of an invoice's lines, and the keys in each.
pub(crate) struct Lines {
    pub list: &'static str,
    pub item_code: &'static str,
    pub description: &'static str,
    pub quantity: &'static str,
    pub unit_price: &'static str,
    /// With one of these, the price is not what each unit costs.
    pub price_changes: &'static [&'static str],
}

const SHARED: Invoice = Invoice {
    id: "doc-invoice",
    kind: "documentType",
    number: "invoiceNumber",
    issue_date: "issueDate",
    due_date: "dueDate",
    order_number: "orderNumber",
    total: "total",
    amount_due: "amountDue",
    currency: "currency",
    supplier: "supplier",
    customer: "customer",
    name: "name",
    vat_number: "vatNumber",
    company_number: "companyNumber",
    address: "address",
    account: &["iban", "bic", "accountNumber"],
    not_payable: &["credit note", "pro forma invoice"],
    credit_note: "credit note",
    provisional: &["pro forma invoice", "prepayment invoice", "corrected invoice"],
    net_total: "netTotal",
    charges: "chargeTotal",
    kept_back: &["withholding", "prepaid"],
    payment_reference: Some("paymentReference"),
    preceding_number: Some("precedingInvoiceNumber"),
    lines: Lines {
        list: "lines",
        item_code: "itemCode",
        description: "description",
        quantity: "quantity",
        unit_price: "unitPrice",
        price_changes: &["discountPercent", "discount", "priceQuantity"],
    },
    particulars: &[
        "lines.description",
        "supplyDate",
        "periodStart",
        "contractNumber",
        "deliveryNoteNumber",
        "deliveryAddress",
    ],
};

const BRAZILIAN: Invoice = Invoice {
    provisional: &["pro forma invoice"],
    kept_back: &[],
    payment_reference: None,
    preceding_number: None,
    lines: Lines { price_changes: &["discount"], ..SHARED.lines },
    particulars: &["lines.description", "supplyDate", "deliveryAddress"],
    ..SHARED
};

const ITALIAN: Invoice = Invoice {
    id: "doc-fattura",
    kind: "tipoDocumento",
    number: "numero",
    issue_date: "data",
    due_date: "scadenzaPagamento",
    order_number: "numeroOrdine",
    total: "totale",
    amount_due: "nettoAPagare",
    currency: "valuta",
    supplier: "emittente",
    customer: "destinatario",
    name: "ragioneSociale",
    vat_number: "partitaIva",
    company_number: "codiceFiscale",
    address: "indirizzo",
    account: &["iban"],
    not_payable: &["nota di credito", "autofattura"],
    credit_note: "nota di credito",
    provisional: &["autofattura"],
    net_total: "imponibile",
    charges: "speseAccessorie",
    kept_back: &["ritenutaAcconto", "ivaScissione", "acconto"],
    payment_reference: Some("codicePagamento"),
    preceding_number: None,
    lines: Lines {
        list: "righe",
        item_code: "codiceArticolo",
        description: "descrizione",
        quantity: "quantita",
        unit_price: "prezzoUnitario",
        price_changes: &["scontoPercentuale", "sconto"],
    },
    particulars: &[
        "righe.descrizione",
        "inizioPeriodo",
        "numeroContratto",
        "numeroDdt",
        "indirizzoConsegna",
    ],
};

impl Invoice {
    pub(crate) fn of(country: &str) -> &'static Self {
        match country {
            "br" => &BRAZILIAN,
            "it" => &ITALIAN,
            _ => &SHARED,
        }
    }
}
