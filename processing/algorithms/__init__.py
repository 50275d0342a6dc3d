"""One algorithm a module. The provider loads every module here."""
