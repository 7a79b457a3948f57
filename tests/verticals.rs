//! Every vertical has a folder that is complete, and lacks just the right paper without one.
#![cfg(test)]

mod verticals {
    mod accounts_payable;
    mod decisions;
    mod folder;
    mod generated;
    mod holders;
    mod kyc;
    mod lookalikes;
    mod payments;
    mod ready;
    mod v1;
    mod written;
}
