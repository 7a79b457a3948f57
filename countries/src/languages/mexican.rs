use super::{Labels, SPANISH};

pub const MEXICAN_SPANISH: Labels = Labels {
    // Titles
    identity_card: &["Credencial para Votar"],
    driving_licence: &["Licencia para conducir"],
    invoice: &["Factura", "Comprobante Fiscal Digital por Internet", "CFDI"],
    credit_note: &["Nota de crédito", "Egreso"],
    receipt: &["Ticket de compra", "Nota de venta"],
    bank_statement: &["Estado de cuenta"],
    payslip: &["Recibo de nómina"],
    proof_of_address: &["Comprobante de domicilio"],
    register_extract: &["Constancia de folio mercantil"],
    // Identity papers
    given_names: &["Nombres", "Nombre(s)"],
    document_number: &["Número"],
    passport_number: &["Pasaporte No."],
    issue_date: &["Fecha de expedición", "Fecha de emisión"],
    expiry_date: &["Fecha de caducidad", "Vigencia", "Vencimiento"],
    authority: &["Autoridad"],
    categories: &["Tipo"],
    // Invoice: heading
    invoice_number: &["Folio", "Serie y folio"],
    invoice_date: &["Fecha de emisión", "Fecha y hora de emisión", "Fecha"],
    supply_date: &["Fecha de entrega"],
    order_number: &["Orden de compra", "Pedido"],
    preceding_invoice: &["CFDI relacionado"],
    contract_number: &["No. de contrato"],
    delivery_note_number: &["Remisión"],
    customer: &["Receptor", "Cliente"],
    vat_number: &["RFC"],
    // Invoice: lines
    unit_price: &["Valor unitario", "Precio unitario"],
    // Invoice: sums and payment
    vat_rate: &["Tasa", "Tasa o cuota"],
    taxable_amount: &["Base"],
    vat: &["IVA", "Impuestos trasladados", "Total de impuestos trasladados"],
    charges: &["Flete", "Envío"],
    net_total: &["Subtotal"],
    total: &["Total"],
    payment_terms: &["Condiciones de pago"],
    // Receipt
    receipt_number: &["Ticket", "Folio"],
    cash: &["Efectivo", "Su pago"],
    // Bank statement
    account_number: &["No. de cuenta", "Número de cuenta"],
    statement_number: &[],
    closing_balance: &["Saldo final", "Saldo al corte"],
    booking_date: &["Fecha", "Fecha de operación"],
    value_date: &["Fecha de liquidación"],
    money_in: &["Depósitos", "Abonos"],
    money_out: &["Retiros", "Cargos"],
    // Payslip
    employer: &["Patrón", "Emisor"],
    employee: &["Empleado", "Trabajador", "Receptor"],
    employee_number: &["No. de empleado"],
    pay_period: &["Periodo", "Periodo de pago"],
    gross_pay: &["Total de percepciones", "Total percepciones"],
    income_tax: &["ISR", "ISR retenido"],
    social_contributions: &["IMSS", "Seguridad social"],
    total_deductions: &["Total de deducciones", "Total deducciones"],
    net_pay: &["Neto a pagar", "Neto del recibo"],
    paid_out: &["Importe depositado"],
    // Proof of address and register extract
    customer_number: &["No. de servicio", "Número de cuenta"],
    supply_address: &["Domicilio del servicio"],
    company_name: &["Denominación o razón social"],
    legal_form: &["Tipo de sociedad", "Régimen de capital"],
    share_capital: &["Capital social"],
    officers: &["Administradores", "Administrador único", "Apoderados"],
    status: &["Estatus"],
    ..SPANISH
};
