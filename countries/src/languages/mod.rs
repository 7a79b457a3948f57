//! What papers print beside their values: one table a language, one line a label.
//!
//! A language's table names every key, so a missing one does not compile; `&[]` says that papers
//! print no such label. A country that words something its own way starts from a language's table
//! and replaces those lines. A language that is on only some of the papers starts from
//! [`Labels::NONE`].

mod arabic;
mod brazilian;
mod bulgarian;
mod croatian;
mod czech;
mod danish;
mod dutch;
mod english;
mod estonian;
mod finnish;
mod french;
mod german;
mod greek;
mod hindi;
mod hungarian;
mod icelandic;
mod italian;
mod japanese;
mod latvian;
mod lithuanian;
mod mexican;
mod norwegian;
mod polish;
mod portuguese;
mod romanian;
mod slovak;
mod slovene;
mod spanish;
mod swedish;

pub use arabic::ARABIC;
pub use brazilian::BRAZILIAN_PORTUGUESE;
pub use bulgarian::BULGARIAN;
pub use croatian::CROATIAN;
pub use czech::CZECH;
pub use danish::DANISH;
pub use dutch::DUTCH;
pub use english::ENGLISH;
pub use estonian::ESTONIAN;
pub use finnish::FINNISH;
pub use french::FRENCH;
pub use german::GERMAN;
pub use greek::GREEK;
pub use hindi::HINDI;
pub use hungarian::HUNGARIAN;
pub use icelandic::ICELANDIC;
pub use italian::ITALIAN;
pub use japanese::JAPANESE;
pub use latvian::LATVIAN;
pub use lithuanian::LITHUANIAN;
pub use mexican::MEXICAN_SPANISH;
pub use norwegian::NORWEGIAN;
pub use polish::POLISH;
pub use portuguese::PORTUGUESE;
pub use romanian::ROMANIAN;
pub use slovak::SLOVAK;
pub use slovene::SLOVENE;
pub use spanish::SPANISH;
pub use swedish::SWEDISH;

/// The label tables of one country, the usual language first.
#[derive(Clone, Copy)]
pub struct Languages(pub &'static [Labels]);

impl Languages {
    /// For a paper that has labels of its own in its country's language.
    pub const ENGLISH_ONLY: Self = Self(&[]);

    /// Each language's usual label, then its next, and last the English ones, which papers print
    /// in every country.
    fn gather(self, key: fn(&Labels) -> &'static [&'static str]) -> Vec<&'static str> {
        let longest = self.0.iter().map(|it| key(it).len()).max().unwrap_or(0);
        let local =
            (0..longest).flat_map(|nth| self.0.iter().filter_map(move |it| key(it).get(nth)));
        let mut labels = Vec::new();
        for label in local.chain(key(&ENGLISH)) {
            if !labels.contains(label) {
                labels.push(*label);
            }
        }
        labels
    }
}

/// Makes each key a field of [`Labels`], and a method of [`Languages`] that gathers that field.
macro_rules! keys {
    ($($key:ident,)*) => {
        /// The labels of one language, the usual one first in each line.
        pub struct Labels {
            $(pub $key: &'static [&'static str],)*
        }

        impl Labels {
            /// The base for a language that appears on only a few of a country's papers.
            pub const NONE: Self = Self { $($key: &[],)* };
        }

        impl Languages {
            $(pub fn $key(self) -> Vec<&'static str> {
                self.gather(|labels| labels.$key)
            })*
        }
    };
}

keys! {
    // Titles. The first of each is the paper's local name.
    identity_card, passport, driving_licence, residence_permit, invoice, credit_note, receipt,
    bank_statement, payslip, vehicle_registration, proof_of_address, register_extract,
    // Identity papers
    family_name, given_names, birth_date, birth_place, sex, nationality, address, document_number,
    passport_number, issue_date, expiry_date, authority, categories, permit_type, remarks,
    // Invoice: heading
    invoice_number, invoice_date, due_date, supply_date, order_number, order_date,
    preceding_invoice, contract_number, delivery_note_number, supplier, customer, delivery_address,
    party_name, vat_number,
    // Invoice: lines
    description, quantity, unit_price, discount, line_amount,
    // Invoice: sums and payment
    vat_rate, taxable_amount, vat, subtotal, charges, net_total, total, prepaid, rounding,
    amount_due, payment_reference, currency, payment_terms,
    // Receipt
    receipt_number, date, receipt_total, payment_method, cash, change,
    // Bank statement
    account_holder, account_number, statement_number, drawn_up, period, opening_balance, closing_balance,
    booking_date, value_date, money_in, money_out, balance, overdrawn,
    // Payslip
    employer, employee, employee_number, pay_period, pay_date, gross_pay, income_tax,
    social_contributions, total_deductions, net_pay, paid_out, year_to_date,
    // Vehicle registration
    plate, first_registration, vin, make, model, keeper, fuel, engine_capacity, power, maximum_mass,
    seats, colour,
    // Proof of address and register extract
    customer_number, supply_address, company_name, legal_form, registered_office, registration_date,
    share_capital, activity, officers, status,
}
