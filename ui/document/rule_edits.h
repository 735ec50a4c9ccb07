#pragma once

#include <QString>

#include <waypost/rules.h>

#include <span>

// The edits behind rules and alternatives, each one undo step as in edits.h.
namespace waypost::ui {

class Document;

/// To the current scenario. One that it has already is only switched on.
void addRule(Document& document, const Rule& rule);

void changeRule(Document& document, int index, const Rule& rule);
void switchRule(Document& document, int index, bool on);
void removeRule(Document& document, int index);

/// Appends a copy of the current scenario that requires these sites and asks for just so many, and stays in
/// the current one. Returns its name, which gets a number if `name` is taken.
QString keepAsScenario(Document& document, std::span<const int> sites, const QString& name);

}  // namespace waypost::ui
