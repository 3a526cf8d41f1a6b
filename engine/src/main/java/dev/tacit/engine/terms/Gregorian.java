package dev.tacit.engine.terms;

import java.math.BigInteger;
import java.time.LocalDate;

/** The calendar of XSD 1.1, whose years have no bound. It repeats every 400 years. */
public final class Gregorian {
  private static final BigInteger CYCLE_YEARS = BigInteger.valueOf(400);
  private static final BigInteger CYCLE_DAYS = BigInteger.valueOf(146_097);

  private Gregorian() {}

  /** The year from 0 to 399 that has the same days. */
  public static int yearOfCycle(BigInteger year) {
    return year.mod(CYCLE_YEARS).intValue();
  }

  /** The days from 1970-01-01 to a date. */
  public static BigInteger epochDay(BigInteger year, int month, int day) {
    int rest = yearOfCycle(year);
    BigInteger cycles = year.subtract(BigInteger.valueOf(rest)).divide(CYCLE_YEARS);
    return cycles
        .multiply(CYCLE_DAYS)
        .add(BigInteger.valueOf(LocalDate.of(rest, month, day).toEpochDay()));
  }
}
