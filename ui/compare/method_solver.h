#pragma once

#include "solve/orders/shift.h"
#include "ui/compare/side_choice.h"
#include "ui/jobs/job.h"

#include <QObject>

#include <optional>

namespace waypost::ui {

class Planner;

/// What a method gives: an order, shifted networks, or an error.
struct MethodResult {
    std::shared_ptr<const BuildOrder> order;
    std::shared_ptr<const ShiftedNetworks> shifted;
    QString error;
    bool cutShort = false;  ///< It was stopped or ran out of time, and finished by a simpler rule.

    /// With k sites, at index k − 1. Empty after an error.
    [[nodiscard]] std::span<const Amount> benefits() const;
    [[nodiscard]] Network network(const Problem& problem, int k) const;
};

/// Runs the methods on the planner's problem, one at a time, those being compared first.
class MethodSolver : public QObject {
    Q_OBJECT

public:
    explicit MethodSolver(Planner& planner);

    /// Null until the method has run on the present problem.
    [[nodiscard]] const MethodResult* result(const SideChoice& method) const;

    /// Starts on what is missing. After the planner's Stop, only on the `urgent` ones.
    void request(std::vector<SideChoice> urgent);
    void pause();

    /// For another problem: drops every result, and the own order.
    void forget();

    void setOwnOrder(std::vector<int> sites);

signals:
    void changed();

private:
    void takeBestOrder();
    void startNext();
    void start(std::size_t index);
    [[nodiscard]] bool isMissing(const SideChoice& method) const;

    Planner& planner_;
    std::vector<std::optional<MethodResult>> results_;  ///< As in allMethods().
    std::vector<SideChoice> urgent_;
    std::vector<int> ownOrder_;
    SideChoice running_;
    bool stopped_ = false;
    Job job_;
};

}  // namespace waypost::ui
