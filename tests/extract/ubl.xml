<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2">
  <ID>RE-41</ID><IssueDate>2025-03-04</IssueDate><InvoiceTypeCode>380</InvoiceTypeCode>
  <DocumentCurrencyCode>EUR</DocumentCurrencyCode><TaxCurrencyCode>CHF</TaxCurrencyCode>
  <ContractDocumentReference><ID>V-9</ID></ContractDocumentReference>
  <AccountingSupplierParty><Party>
    <PartyTaxScheme><CompanyID>DE205978870</CompanyID><TaxScheme><ID>VAT</ID></TaxScheme></PartyTaxScheme>
    <PartyLegalEntity><RegistrationName>Muster Holz GmbH</RegistrationName></PartyLegalEntity>
  </Party></AccountingSupplierParty>
  <AccountingCustomerParty><Party><PartyName><Name>Beispiel Bau AG</Name></PartyName></Party></AccountingCustomerParty>
  <PaymentMeans><PayeeFinancialAccount><ID>DE89370400440532013000</ID></PayeeFinancialAccount></PaymentMeans>
  <TaxTotal><TaxAmount currencyID="CHF">18.00</TaxAmount></TaxTotal>
  <TaxTotal><TaxAmount currencyID="EUR">19.00</TaxAmount></TaxTotal>
  <LegalMonetaryTotal><TaxExclusiveAmount>100.00</TaxExclusiveAmount><TaxInclusiveAmount>119.000</TaxInclusiveAmount></LegalMonetaryTotal>
  <InvoiceLine>
    <InvoicedQuantity>1000.000</InvoicedQuantity><LineExtensionAmount>100.00</LineExtensionAmount>
    <AllowanceCharge><ChargeIndicator>true</ChargeIndicator><Amount>10</Amount></AllowanceCharge>
    <Item><Name>Dübel</Name></Item><Price><PriceAmount>9.000</PriceAmount><BaseQuantity>100</BaseQuantity></Price>
  </InvoiceLine>
</Invoice>
