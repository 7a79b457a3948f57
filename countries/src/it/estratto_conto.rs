use docschema_spec::build::it::codice_fiscale;
use docschema_spec::build::*;

const REGULATION: &str = "https://www.bancaditalia.it/compiti/vigilanza/normativa/archivio-norme/disposizioni/trasparenza/index.html";

pub fn estratto_conto() -> Document {
    super::paper("doc-estratto-conto", "Estratto Conto Bancario")
        .about(
            "A bank's or the post office's statement of one account over a period, with its \
             opening balance, movements and closing balance",
        )
        .reference("regulation", "Bank of Italy rules on transparency", REGULATION)
        .required(
            "banca",
            organisation(
                "The bank that keeps the account, in the letterhead and without the branch",
            ),
        )
        .optional(
            "iban",
            identifier(
                "iban",
                "The account that the statement is for, without spaces; not one named in a \
                 movement",
            )
            .label("IBAN"),
        )
        .optional(
            "bic",
            identifier("bic", "The bank's SWIFT code, of 8 or 11 characters, near the IBAN")
                .labels(["BIC", "SWIFT"]),
        )
        .optional(
            "numeroConto",
            code("The bank's own number for the account, with its leading zeros")
                .label("Conto corrente n."),
        )
        .required(
            "intestatario",
            full_name(
                "The person or company that holds the account; the first named if it is joint",
            )
            .labels(["Intestato a", "Intestatario"]),
        )
        .optional("codiceFiscaleIntestatario", codice_fiscale("that holder"))
        .optional(
            "cointestatari",
            list_of(full_name("One joint holder")).about("Every holder after the first"),
        )
        .optional(
            "indirizzo",
            address("The holder's postal address on one line; not that of the branch"),
        )
        .optional(
            "periodo",
            text("The period that is covered, in the heading's words")
                .labels(["Periodo", "Estratto conto al"]),
        )
        .optional(
            "dataInizio",
            date("First day of the period, or else the date of the opening balance").label("Dal"),
        )
        .optional(
            "dataFine",
            date("Last day of the period, which is the date of the closing balance").label("Al"),
        )
        .optional(
            "valuta",
            currency("Three-letter code of the currency that the account is kept in")
                .label("Divisa"),
        )
        .optional(
            "saldoIniziale",
            amount("Balance before the first movement, negative if it is overdrawn (a debito)")
                .labels(["Saldo iniziale", "Saldo precedente"]),
        )
        .optional(
            "movimenti",
            list_of(movement()).about(
                "Every movement on every page, in the printed order; no balances, totals or sums \
                 carried forward",
            ),
        )
        .optional(
            "totaleEntrate",
            amount("Printed total of the money that came in during the period")
                .labels(["Totale entrate", "Totale accrediti"]),
        )
        .optional(
            "totaleUscite",
            amount("Printed total of the money that went out during the period, as a positive sum")
                .labels(["Totale uscite", "Totale addebiti"]),
        )
        .required(
            "saldoFinale",
            amount(
                "Booked balance after the last movement, negative if it is overdrawn (a debito)",
            )
            .labels(["Saldo finale", "Saldo contabile"]),
        )
        .optional(
            "giacenzaMedia",
            amount("Average balance over the year, which some statements give for the ISEE")
                .label("Giacenza media"),
        )
        .rule(
            sum_of("saldoIniziale")
                .plus("totaleEntrate")
                .minus("totaleUscite")
                .equals("saldoFinale")
                .code("balance-sum")
                .hint("some banks count the opening balance in a column's total")
                .warning(),
        )
        .rule(
            sum_of("saldoIniziale")
                .plus("movimenti.importo")
                .equals("saldoFinale")
                .code("balance-sum")
                .hint("look for a movement that is left out, doubled or has the wrong sign"),
        )
        .rule(date_order("dataInizio", "dataFine"))
        .rule(
            running_sum("saldoIniziale", "movimenti.importo", "movimenti.saldo")
                .hint("read that row again, and look for one that is left out or out of place")
                .warning(),
        )
        .rule(date_order("dataInizio", "movimenti.data").hint(OUTSIDE_PERIOD).warning())
        .rule(date_order("movimenti.data", "dataFine").hint(OUTSIDE_PERIOD).warning())
}

const OUTSIDE_PERIOD: &str =
    "take the booking date, since the value date may lie outside the period";

fn movement() -> Field {
    object("One payment into or out of the account")
        .required(
            "data",
            date("Day on which the bank booked the movement, in the first column of dates")
                .labels(["Data operazione", "Data contabile"]),
        )
        .optional(
            "dataValuta",
            date("Day from which the movement counts for interest")
                .labels(["Data valuta", "Valuta"]),
        )
        .required(
            "descrizione",
            text("What the bank says of the movement, with its lines joined")
                .labels(["Descrizione", "Causale"]),
        )
        .required(
            "importo",
            amount(
                "The sum, positive for money in (avere, entrate) and negative for money out \
                 (dare, uscite)",
            )
            .labels(["Importo", "Dare", "Avere"]),
        )
        .optional(
            "saldo",
            amount("The running balance after it, only if the row prints one")
                .labels(["Saldo", "Saldo progressivo"]),
        )
}
