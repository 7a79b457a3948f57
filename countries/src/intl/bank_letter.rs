use docschema_spec::build::*;

use super::accounts::{
    account_currency, account_number, bank_code, bic, iban, joint_holders, routing_number,
};
use super::sources::{MINDEE, MINDEE_SAMPLES};

pub fn bank_letter() -> Document {
    document("doc-bank-letter", "Bank Account Confirmation Letter")
        .about(
            "A bank's letter or slip that confirms who holds an account and gives its numbers, as \
             a new supplier or employee hands it in. It lists no movements. Bank details on the \
             holder's own letterhead are not this paper",
        )
        .checked_against(
            "Bank account details: another product's field list",
            &MINDEE.at(".gitbook/includes/model-fields/bank-account-details.md"),
        )
        .checked_against(
            "A French bank's slip of account details: another product's specimen",
            &MINDEE_SAMPLES.at("v1/products/bank_account_details/default_sample.jpg"),
        )
        .required("bankName", organisation("The bank that keeps the account, from the letterhead"))
        .optional("bankAddress", address("The branch or office that writes, on one line"))
        .optional("issueDate", date("Day on which the letter was written").label("Date"))
        .optional("reference", code("The bank's own number for this letter").label("Our ref."))
        .optional(
            "addressee",
            organisation("To whom it is written, if that is someone named other than the holder"),
        )
        .required(
            "holderName",
            organisation(
                "The company or person in whose name the account is kept, exactly as the bank \
                 spells it; the first one named on a joint account",
            )
            .labels(["Account holder", "Account name", "Beneficiary"]),
        )
        .optional("jointHolders", joint_holders())
        .optional("holderAddress", address("The holder's address on one line; not the branch's"))
        .optional(
            "companyNumber",
            code("The holder's number in the register of companies, if the bank quotes it"),
        )
        .optional("taxNumber", code("The holder's tax or VAT number, as printed").label("Tax ID"))
        .optional("iban", iban("the holder"))
        .optional("bic", bic("the holder"))
        .optional("accountNumber", account_number("the holder"))
        .optional(
            "routingNumber",
            routing_number().hint("Where two are printed, this is the one for ACH payments"),
        )
        .optional(
            "wireRoutingNumber",
            identifier("us.rtn", "A second routing number that a US bank gives for wires alone")
                .label("Wire routing number"),
        )
        .optional("bankCode", bank_code())
        .optional(
            "branchCode",
            code("The number of the branch, where it is printed apart from the bank's"),
        )
        .optional(
            "accountType",
            text("What the bank calls the account, such as current or savings")
                .label("Account type"),
        )
        .optional("currency", account_currency())
        .optional("openingDate", date("Day on which the account was opened").label("Date opened"))
        .optional(
            "otherAccounts",
            list_of(other_account())
                .about("The holder's accounts after the first; not a correspondent bank's"),
        )
        .optional("signatory", full_name("The officer who signs for the bank"))
        .optional(
            "isSigned",
            boolean("True only if this copy bears a signature or the bank's stamp"),
        )
        .rule(date_order("openingDate", "issueDate"))
}

fn other_account() -> Field {
    object("One further account")
        .optional("iban", iban("the holder"))
        .optional("accountNumber", account_number("the holder"))
        .optional("currency", account_currency())
}
