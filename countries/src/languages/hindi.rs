use super::Labels;

/// Business papers in India are in English; those of the state and its banks add Hindi.
pub const HINDI: Labels = Labels {
    // Titles
    identity_card: &["आधार"],
    passport: &["पासपोर्ट"],
    invoice: &["बीजक", "कर बीजक"],
    receipt: &["रसीद"],
    bank_statement: &["खाता विवरण"],
    payslip: &["वेतन पर्ची"],
    // Identity papers
    family_name: &["उपनाम"],
    given_names: &["दिया गया नाम"],
    birth_date: &["जन्म तिथि", "जन्मतिथि", "जन्म की तारीख"],
    birth_place: &["जन्म स्थान"],
    sex: &["लिंग"],
    nationality: &["राष्ट्रीयता"],
    address: &["पता"],
    passport_number: &["पासपोर्ट नं."],
    issue_date: &["जारी करने की तिथि"],
    expiry_date: &["समाप्ति की तिथि"],
    // Invoice: heading
    invoice_number: &["बीजक संख्या", "बिल संख्या"],
    invoice_date: &["बिल दिनांक", "दिनांक"],
    due_date: &["देय तिथि"],
    party_name: &["नाम"],
    // Invoice: lines
    description: &["विवरण"],
    quantity: &["मात्रा"],
    unit_price: &["दर"],
    discount: &["छूट"],
    line_amount: &["राशि"],
    // Invoice: sums and payment
    total: &["कुल राशि", "कुल योग"],
    amount_due: &["देय राशि"],
    // Receipt
    date: &["दिनांक"],
    receipt_total: &["कुल"],
    // Bank statement
    account_holder: &["खाताधारक"],
    account_number: &["खाता संख्या"],
    period: &["अवधि"],
    opening_balance: &["प्रारंभिक शेष"],
    closing_balance: &["अंतिम शेष"],
    money_in: &["जमा"],
    money_out: &["नामे", "निकासी"],
    balance: &["शेष"],
    // Payslip
    employee: &["कर्मचारी का नाम"],
    gross_pay: &["सकल वेतन"],
    income_tax: &["आयकर"],
    total_deductions: &["कुल कटौती"],
    net_pay: &["निवल वेतन"],
    // Proof of address and register extract
    customer_number: &["उपभोक्ता संख्या"],
    ..Labels::NONE
};
