#pragma once

// Text, numbers and dates for people, by the installed translators and the default QLocale.

#include "core/tables/table.h"

#include <QDate>
#include <QString>

namespace vertice {

enum class Language { English, Portuguese };
const Choices<Language>& choicesOf(Language);

/// Portuguese if the system's language is, else English.
Language systemLanguage();

/// Installs the language's translators and sets the default locale: the system's own when it speaks that
/// language, so that the user's number and date formats hold. Needs a QCoreApplication.
void useLanguage(Language language);

/// Qt gives the C library the user's decimal mark, and the libraries that print numbers into our files would
/// follow it. Call this once the application exists, and before any thread starts.
void useDecimalPointInC();

QString localised(const Text& text);
QString localised(Date date);
QString localised(double value, Digits digits);
QString localised(const Cell& cell, Digits digits);

/// The pattern of `localised(Date)`, for QDate.
QString dateFormat();

QDate toQDate(Date date);
Date fromQDate(QDate date);

} // namespace vertice
