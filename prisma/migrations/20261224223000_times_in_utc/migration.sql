-- Before Castbook set its sessions to UTC, Prisma's times were stored as if they were on the clock of
-- the database's own zone. The ledger and the sensors' own times were sent with their offsets, and
-- are right. The pours' lists are worked out again. In a database on UTC, this changes nothing.
DO $$
DECLARE
  shifted record;
BEGIN
  FOR shifted IN SELECT * FROM (VALUES
    ('Alert', 'raisedAt'),
    ('AlertDelivery', 'sentAt'),
    ('Definition', 'createdAt'),
    ('LedgerCheck', 'finishedAt'),
    ('LedgerCheck', 'startedAt'),
    ('Membership', 'expiresAt'),
    ('PasswordLink', 'expiresAt'),
    ('Plant', 'createdAt'),
    ('SensorReading', 'receivedAt'),
    ('SensorToken', 'lastUsedAt'),
    ('Session', 'createdAt'),
    ('Session', 'expiresAt'),
    ('SetupLink', 'expiresAt'),
    ('TabletKey', 'renewedAt'),
    ('Throttle', 'endsAt'),
    ('User', 'createdAt')
  ) AS each (table_name, column_name) LOOP
    EXECUTE format(
      'UPDATE %1$I SET %2$I = %2$I::timestamp AT TIME ZONE ''UTC'' WHERE %2$I <> %2$I::timestamp AT TIME ZONE ''UTC''',
      shifted.table_name, shifted.column_name);
  END LOOP;
END $$;
