use docschema_spec::build::*;

use super::{CPF, fiscal};

pub fn income_statement() -> Document {
    let recipient = object("Who was paid, in box 2")
        .required(
            "fullName",
            full_name("The person's whole name, as printed").label("Nome completo"),
        )
        .required("personalId", CPF.field("The person's tax number"));
    let exempt = object("One kind of income")
        .required("description", text("The caption of the line, without its number"))
        .required("amount", amount("The sum for the year"));
    let line = |place: &str, meaning: &str| amount(format!("Box {place}: {meaning}"));
    super::paper(
        "doc-income-statement",
        "Annual Income Statement",
        "Comprovante de Rendimentos Pagos e de Imposto sobre a Renda Retido na Fonte",
    )
    .about(
        "The informe de rendimentos: an employer's or other payer's yearly statement of one \
         person's income and withheld tax. A bank's statement of balances and yields is not this",
    )
    .required(
        "taxYear",
        integer("The year in which the income was paid; not the exercício, which is the next")
            .range(1990, 2100)
            .label("Ano-calendário"),
    )
    .required("payer", fiscal::named("Who paid, in box 1").label("Fonte pagadora"))
    .required("recipient", recipient)
    .optional(
        "kindOfIncome",
        text("What was paid, such as wages or rent").label("Natureza do rendimento"),
    )
    .optional(
        "taxableIncome",
        line("3, line 1", "all taxable income, holiday pay included")
            .label("Total dos rendimentos"),
    )
    .optional(
        "socialSecurity",
        line("3, line 2", "paid to the state's pension scheme")
            .label("Contribuição previdenciária oficial"),
    )
    .optional("privatePension", line("3, line 3", "paid to supplementary pension plans"))
    .optional(
        "alimony",
        line("3, line 4", "maintenance that was kept back").label("Pensão alimentícia"),
    )
    .optional(
        "taxWithheld",
        line("3, line 5", "the income tax kept back")
            .label("Imposto sobre a renda retido na fonte"),
    )
    .optional("exemptIncome", list_of(exempt).about("Box 4: each line that is not zero"))
    .optional(
        "thirteenthSalary",
        line("5, line 1", "the year-end salary, net").label("Décimo terceiro salário"),
    )
    .optional("thirteenthSalaryTax", line("5, line 2", "the tax kept back from it"))
    .optional(
        "notes",
        text("Box 7: further information, such as health plan payments")
            .label("Informações complementares"),
    )
    .optional("issueDate", date("The day beside the name of whoever answers for it"))
}
