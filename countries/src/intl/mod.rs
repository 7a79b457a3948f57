//! Papers that are the same in every country. Their dates are written as YYYY-MM-DD.

mod accounts;
mod deliveries;
mod prices;
mod provisions;
mod sources;
mod trade;

documents! {
    air_waybill,
    bank_letter,
    beneficial_owner_declaration,
    bill_of_lading,
    card_statement,
    certificate_of_origin,
    cheque,
    combined_statement,
    commercial_invoice,
    contract,
    contract_clause,
    customs_entry,
    delivery_note,
    due_diligence_memorandum,
    esg_report,
    financial_statement,
    goods_receipt,
    insurance_certificate,
    packing_list,
    payment_confirmation,
    pension_scheme_rule,
    purchase_order,
    quotation,
    regulatory_obligation,
    remittance_advice,
    resume,
    utility_bill,
}
