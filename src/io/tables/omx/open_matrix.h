#pragma once

#include "model/message.h"

#include <hdf5.h>

#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

namespace waypost::omx {

/// A message for the planner, in English and with tabs before its arguments. The program that reads it
/// translates it.
[[nodiscard]] inline std::string messageLine(const Message& message, const std::string& first = {},
                                             const std::string& second = {}) {
    return message.source() + ('\t' + first) + ('\t' + second);
}

class Refusal : public std::runtime_error {
public:
    explicit Refusal(const Message& message, const std::string& first = {}, const std::string& second = {})
        : std::runtime_error(messageLine(message, first, second)) {}
};

/// Owns one of HDF5's identifiers.
class Handle {
public:
    /// Throws Refusal if the call that gave the identifier failed.
    explicit Handle(hid_t id);
    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;
    ~Handle() { H5Idec_ref(id_); }

    [[nodiscard]] hid_t id() const { return id_; }

private:
    hid_t id_;
};

/// An Open Matrix file: matrices of one shape under /data, and the zones' numbers under /lookup. Whatever
/// would lead to another file is passed over or refused. Everything here throws Refusal.
class OpenMatrix {
public:
    explicit OpenMatrix(const char* path);

    [[nodiscard]] std::vector<std::string> matrixNames() const;

    /// Writes a line with a warning or nothing, and then the labelled matrix, with tabs between its cells.
    void write(const std::string& name, std::FILE* out) const;

private:
    struct Zones {
        std::vector<std::string> ids;
        std::string warning;
    };

    [[nodiscard]] Zones zonesAlong(int dimension, hsize_t count) const;

    Handle file_;
};

}  // namespace waypost::omx
