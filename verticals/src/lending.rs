//! A lender's file on an applicant's income: who they are, what they earn, and that it arrives.

use docschema_countries::document;
use docschema_spec::Operand;
use docschema_spec::build::checks::*;
use docschema_spec::build::*;

use crate::countries::title;
use crate::identity::{Identity, italian_person};

const APPLICANT: &str = "entity-applicant";

/// Where a country's papers keep what is checked.
struct Income {
    slip: &'static str,
    employee: Source,
    employee_name: &'static str,
    employer: &'static str,
    pay_date: &'static str,
    /// The values that should arrive on the account.
    pay: Vec<Operand>,
    /// Pay slips are two if they differ in one of these.
    periods: &'static [&'static str],
    statement: &'static str,
    /// The first holder, and the list of the others.
    holders: [&'static str; 2],
    period: [&'static str; 2],
    movement: &'static str,
    /// A yearly form of income, with the source and the path of its holder's name.
    tax_form: Option<(&'static str, Source, &'static str)>,
}

impl Income {
    fn of(country: &str) -> Self {
        if country == "it" { Self::italian() } else { Self::shared(country) }
    }

    fn shared(country: &str) -> Self {
        let slip = "doc-payslip";
        let net = value(slip, "netPay").unless([field_of(slip, "amountPaid").exists()]);
        let w2 = source("doc-w2")
            .mapped_only()
            .within("employee")
            .copy(["firstName"])
            .followed_by("middleName")
            .copy(["lastName"]);
        Self {
            slip,
            employee: source(slip)
                .mapped_only()
                .within("employee")
                .copy(["fullName", "dateOfBirth"]),
            employee_name: "employee.fullName",
            employer: "employer.name",
            pay_date: "payDate",
            pay: vec![net, value(slip, "amountPaid").optional()],
            periods: &["period", "periodStart", "periodEnd"],
            statement: "doc-bank-statement",
            holders: ["holderName", "jointHolders"],
            period: ["periodStart", "periodEnd"],
            movement: "movements.amount",
            tax_form: (country == "us").then_some(("doc-w2", w2, "employee.lastName")),
        }
    }

    fn italian() -> Self {
        let slip = "doc-busta-paga";
        Self {
            slip,
            employee: italian_person(slip, "dipendente"),
            employee_name: "dipendente.cognome",
            employer: "datore",
            pay_date: "dataPagamento",
            pay: vec![value(slip, "retribuzioneNetta")],
            periods: &["mese", "anno"],
            statement: "doc-estratto-conto",
            holders: ["intestatario", "cointestatari"],
            period: ["dataInizio", "dataFine"],
            movement: "movimenti.importo",
            tax_form: Some((
                "doc-cu",
                italian_person("doc-cu", "percipiente"),
                "percipiente.codiceFiscale",
            )),
        }
    }
}

pub(crate) fn definition(country: &str) -> Vertical {
    let (identity, income) = (Identity::of(country), Income::of(country));
    let papers =
        [income.slip, income.statement].into_iter().chain(income.tax_form.as_ref().map(|it| it.0));
    vertical("lending", country, title("Lending", country))
        .about(
            "An employed applicant's proof of identity, pay slips and bank statements. It checks \
             that they are recent, that no month is missing, and that each net pay arrives on the \
             account. It makes no credit decision",
        )
        .entity(applicant(&identity, &income))
        .checks(identity.checks(APPLICANT))
        .checks(all_checks(&income))
        .documents(identity.documents)
        .documents(papers.filter_map(|id| document(country, id)))
}

fn applicant(identity: &Identity, income: &Income) -> Entity {
    let applicant = entity(APPLICANT, "Applicant").look("user", "#3b82f6").field_order([
        "firstName",
        "lastName",
        "dateOfBirth",
        "employer",
    ]);
    let holders =
        income.holders.map(|it| source(income.statement).mapped_only().match_on(it, "fullName"));
    let employee = income.employee.clone().within("").map(income.employer, "employer");
    let sources = identity
        .sources
        .iter()
        .cloned()
        .chain([employee])
        .chain(holders)
        .chain(income.tax_form.clone().map(|it| it.1));
    sources
        .fold(identity.matched(applicant), Entity::source)
        .require(requirement(income.slip).own())
        .require(requirement(income.statement).own())
}

fn all_checks(income: &Income) -> Vec<Checking> {
    let (slip, statement) = (|path| value(income.slip, path), |path| value(income.statement, path));
    let [start, end] = income.period.map(statement);
    // A pay slip may give its period and no day of payment.
    let has_period = income.periods.contains(&"periodEnd");
    let ends = || has_period.then(|| slip("periodEnd"));
    let slip_is_recent = check(
        "payslip-recent",
        "Age of the latest pay slip",
        recent([slip(income.pay_date)], months(3)),
    );
    let no_slip_is_missing = check(
        "no-payslip-missing",
        "Months of the pay slips",
        no_gap([slip(income.pay_date)], [], days(45)),
    );
    let same_slip = unique(
        income.pay.iter().take(1).cloned(),
        income
            .periods
            .iter()
            .chain([&income.pay_date, &income.employer])
            .map(|it| slip(it).optional()),
    );
    let own = [
        ends().into_iter().fold(slip_is_recent, |check, it| check.or(recent([it], months(3)))),
        ends()
            .into_iter()
            .fold(no_slip_is_missing, |check, it| check.or(no_gap([it], [], days(45)))),
        check("payslip-once", "Pay slips of one month", same_slip),
        check("statement-recent", "Age of the latest statement", recent([end.clone()], months(3))),
        check("no-statement-missing", "Periods of the statements", no_gap([start], [end], days(5))),
        check(
            "pay-arrives",
            "Net pay on the account",
            paired(income.pay.clone(), [statement(income.movement)]),
        ),
    ];
    let names = [slip(income.employee_name)]
        .into_iter()
        .chain(income.tax_form.as_ref().map(|it| value(it.0, it.2)));
    let mut all = Vec::from(own.map(|it| it.for_each(APPLICANT)));
    all.push(check(
        "income-is-own",
        "Employee on the papers of income",
        about(names, &[APPLICANT]),
    ));
    all
}
