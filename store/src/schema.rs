//! The format's version, and the migrations that lead to it.

use docschema_spec::ErrorKind;

use crate::db::{Db, Pool};
use crate::error::{Result, error};

/// A released one never changes: a change is a further file.
const MIGRATIONS: [&str; 1] = [include_str!("../migrations/0001.sql")];
pub(crate) const FORMAT: i64 = MIGRATIONS.len() as i64;

pub(crate) fn refuse_newer(what: &str, format: i64, known: i64) -> Result<()> {
    if format <= known {
        return Ok(());
    }
    let message = format!(
        "{what} has format {format}, and this docschema knows formats up to {known}; use a later docschema"
    );
    Err(error(ErrorKind::NewerFormat, message))
}

/// 0 for a database with no tables.
pub(crate) fn format_of(db: &mut dyn Db) -> Result<i64> {
    if !db.has_tables()? {
        return Ok(0);
    }
    let format = db.value("SELECT format FROM meta", &[]).map_err(|cause| {
        error(cause.kind(), format!("this is no store of docschema, or a damaged one: {cause}"))
    })?;
    format.ok_or_else(|| crate::error::damaged("it does not say its format"))
}

pub(crate) fn bring_up_to_date(pool: &Pool, may_create: bool) -> Result<()> {
    migrate(pool, &MIGRATIONS, may_create)
}

fn migrate(pool: &Pool, migrations: &[&str], may_create: bool) -> Result<()> {
    let (found, wanted) = (pool.with(format_of)?, migrations.len() as i64);
    refuse_newer("the store", found, wanted)?;
    match found {
        _ if found == wanted => return Ok(()),
        0 if !may_create => return Err(error(ErrorKind::NoStore, "the database holds no store")),
        0 => pool.with(|db| db.make_room())?,
        _ => {}
    }
    pool.write(0, |db| {
        // Another process may have been quicker.
        let found = format_of(db)?;
        refuse_newer("the store", found, wanted)?;
        if found == 0 {
            db.script("CREATE TABLE meta (format BIGINT NOT NULL); INSERT INTO meta VALUES (0)")?;
        }
        migrations.iter().skip(found as usize).try_for_each(|sql| db.migrate(sql))?;
        db.execute("UPDATE meta SET format = $1", &[&wanted])
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::db::Address;

    #[test]
    fn a_migration_is_applied_once_and_whole_or_not_at_all()
    -> Result<(), Box<dyn std::error::Error>> {
        let file = tempfile::NamedTempFile::new()?;
        let pool = Pool::new(Address::Sqlite(file.path().into()));
        let (first, second) = ("CREATE TABLE a (n BIGINT)", "INSERT INTO a VALUES (7)");
        let state =
            || pool.with(|db| Ok((format_of(db)?, db.column::<i64>("SELECT n FROM a", &[])?)));
        migrate(&pool, &[first], true)?;
        assert!(migrate(&pool, &[first, second, "INSERT INTO nowhere VALUES (1)"], false).is_err());
        assert_eq!(state()?, (1, vec![]));
        migrate(&pool, &[first, second], false)?;
        migrate(&pool, &[first, second], false)?;
        assert_eq!(state()?, (2, vec![7]));
        assert_eq!(
            migrate(&pool, &[first], false).err().map(|it| it.kind()),
            Some(ErrorKind::NewerFormat)
        );
        Ok(())
    }
}
