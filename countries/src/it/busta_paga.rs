use docschema_spec::build::it::{codice_fiscale, codice_fiscale_with_pattern, partita_iva};
use docschema_spec::build::*;

use super::people::person;

const DOCUMENTATION: &str = "https://www.inps.it/it/it/dettaglio-scheda.schede-servizio-strumento.schede-servizi.contribuzione-obbligatoria-50498.contribuzione-obbligatoria.html";

pub fn busta_paga() -> Document {
    super::paper("doc-busta-paga", "Busta Paga / Cedolino")
        .about(
            "An employee's monthly payslip, with earnings and deductions in columns and net pay \
             at the foot. Take the month's sums, not the running totals for the year (progressivi)",
        )
        .reference("documentation", "INPS, compulsory contributions", DOCUMENTATION)
        .optional(
            "datore",
            organisation("The employer in the heading; not the payroll firm that printed the slip")
                .labels(["Azienda", "Ditta"]),
        )
        .optional("codiceFiscaleDatore", codice_fiscale("the employer"))
        .optional("partitaIvaDatore", partita_iva("the employer"))
        .required("dipendente", employee().label("Dipendente"))
        .required(
            "mese",
            text("The month that is paid, or the name of an extra month's pay, as printed")
                .labels(["Periodo di retribuzione", "Mese"]),
        )
        .optional(
            "anno",
            number("The year of the month that is paid, in four digits").label("Anno"),
        )
        .optional(
            "dataPagamento",
            date("Day on which the pay is credited, only if it is printed").label("Data valuta"),
        )
        .optional(
            "voci",
            list_of(pay_line()).about(
                "Every line in the body with a sum in the earnings or the deductions column; not \
                 notional lines that count in neither",
            ),
        )
        .optional(
            "retribuzioneLorda",
            amount(
                "Gross pay of this month before contributions and tax; not the contractual pay in \
                 the heading",
            )
            .labels(["Totale lordo", "Retribuzione lorda"]),
        )
        .optional(
            "imponibilePrevidenziale",
            amount("The pay on which this month's contributions are computed")
                .labels(["Imponibile INPS", "Imponibile previdenziale"]),
        )
        .optional(
            "contributiInps",
            amount(
                "Social contributions taken from the employee this month; not the employer's share",
            )
            .labels(["Contributi INPS", "Contributo IVS"]),
        )
        .optional(
            "imponibileFiscale",
            amount("The pay on which this month's income tax is computed")
                .labels(["Imponibile IRPEF", "Imponibile fiscale"]),
        )
        .optional(
            "irpefLorda",
            amount("This month's income tax before credits").label("IRPEF lorda"),
        )
        .optional(
            "detrazioni",
            amount("Total of this month's tax credits for work and dependants").label("Detrazioni"),
        )
        .optional(
            "irpefNetta",
            amount("Income tax withheld this month, after credits")
                .labels(["IRPEF netta", "Ritenute IRPEF"]),
        )
        .optional(
            "addizionaleRegionale",
            amount("This month's instalment of the regional surtax").label("Addizionale regionale"),
        )
        .optional(
            "addizionaleComunale",
            amount(
                "This month's instalments of the municipal surtax, balance and advance together",
            )
            .label("Addizionale comunale"),
        )
        .optional(
            "trattamentoIntegrativo",
            amount("The state's supplement for low incomes that is paid with this month's pay")
                .label("Trattamento integrativo"),
        )
        .optional(
            "totaleCompetenze",
            amount("Total of the earnings column").label("Totale competenze"),
        )
        .optional(
            "totaleTrattenute",
            amount("Total of all deductions, tax and contributions included, as a positive sum")
                .labels(["Totale trattenute", "Totale ritenute"]),
        )
        .optional(
            "arrotondamentoPrecedente",
            amount("Last month's rounding, which is taken back this month").label("Arr. prec."),
        )
        .optional(
            "arrotondamento",
            amount("This month's rounding of net pay, with its sign")
                .labels(["Arrotondamento", "Arr. attuale"]),
        )
        .required(
            "retribuzioneNetta",
            amount("What the employee receives, in the box at the foot").labels([
                "Netto del mese",
                "Netto in busta",
                "Netto a pagare",
            ]),
        )
        .optional(
            "tfr",
            amount("Severance pay set aside this month; not the fund built up so far")
                .labels(["Quota TFR", "TFR del mese"]),
        )
        .optional(
            "oreLavorate",
            number("Hours worked in the month, as a decimal number").label("Ore lavorate"),
        )
        .optional(
            "oreAssenza",
            number("Hours of absence in the month, as a decimal number").label("Ore di assenza"),
        )
        .optional(
            "giorniRetribuiti",
            number("Days that are paid in the month").label("Giorni retribuiti"),
        )
        .optional(
            "ferieResidue",
            number("Holiday that is left, in the days or hours that the slip counts in")
                .label("Ferie residue"),
        )
        .optional(
            "iban",
            identifier("iban", "The employee's account that the pay goes to, without spaces")
                .label("IBAN"),
        )
        .rule(
            sum_of("irpefLorda")
                .minus("detrazioni")
                .zero_if_negative()
                .equals("irpefNetta")
                .hint("the year-end adjustment changes net tax")
                .warning(),
        )
        .rule(
            sum_of("voci.competenza")
                .equals("totaleCompetenze")
                .code("lines-sum")
                .hint("look for a line that is left out, or a notional one that does not count")
                .warning(),
        )
        // Many slips print tax and contributions in boxes below the lines.
        .rule(
            sum_of("voci.trattenuta")
                .maybe_plus("contributiInps")
                .maybe_plus("irpefNetta")
                .maybe_plus("addizionaleRegionale")
                .maybe_plus("addizionaleComunale")
                .maybe_plus("arrotondamentoPrecedente")
                .equals("totaleTrattenute")
                .code("total-sum")
                .hint("look for a deduction that is left out, in the body or in the boxes below it")
                .warning(),
        )
        .rule(
            sum_of("totaleCompetenze")
                .minus("totaleTrattenute")
                .maybe_plus("arrotondamento")
                .maybe_minus("arrotondamento")
                .maybe_plus("arrotondamentoPrecedente")
                .maybe_minus("arrotondamentoPrecedente")
                .maybe_plus("trattamentoIntegrativo")
                .equals("retribuzioneNetta")
                .code("net-pay")
                .hint(
                    "read the totals again; some slips keep tax and contributions out of the \
                     deductions total",
                )
                .warning(),
        )
}

fn employee() -> Field {
    person("the employee")
        .about("The person who is paid")
        .required("codiceFiscale", codice_fiscale_with_pattern("the employee"))
        .optional(
            "matricola",
            code("The employer's own number for the employee; not the firm's INPS number")
                .labels(["Matricola", "Codice dipendente"]),
        )
        .optional(
            "qualifica",
            text("The employee's category or job, in the heading").label("Qualifica"),
        )
        .optional(
            "livello",
            code("The employee's grade under the collective agreement").label("Livello"),
        )
        .optional(
            "dataAssunzione",
            date("Day on which the employment began").label("Data assunzione"),
        )
        .rule(date_order("dataNascita", "dataAssunzione"))
}

fn pay_line() -> Field {
    object("One earning or deduction")
        .optional(
            "codice",
            code("The payroll code at the start of the line").labels(["Voce", "Codice"]),
        )
        .required("descrizione", text("What the line is for, as printed").label("Descrizione"))
        .optional(
            "quantita",
            number("The hours, days or rate that the line is computed on")
                .labels(["Ore/Giorni", "Quantità"]),
        )
        .optional(
            "importoBase",
            unit_price("Pay for one hour or day, or the base of a rate, with all its decimals")
                .labels(["Importo base", "Dato base"]),
        )
        .optional(
            "competenza",
            amount("The sum in the earnings column; zero where the line is a deduction")
                .label("Competenze"),
        )
        .optional(
            "trattenuta",
            amount(
                "The sum in the deductions column, without a sign; zero where the line is an \
                 earning",
            )
            .label("Trattenute"),
        )
        // On a line of deductions, the product less the deduction leaves no earning.
        .rule(
            product_of("quantita")
                .times("importoBase")
                .maybe_percent()
                .maybe_per("quantita")
                .maybe_less("trattenuta")
                .equals("competenza")
                .tolerance(0.5, 0.005)
                .code("line-amount")
                .hint("read the line again; it may pay a premium, or count hours and minutes")
                .warning(),
        )
}
