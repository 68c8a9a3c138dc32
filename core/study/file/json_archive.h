#pragma once

// Saving and loading from one description, so that the two cannot drift apart. A type takes part by having
//
//     template <> constexpr auto members<T> = std::tuple{Member{"name", &T::field}, ...};
//
// A member that a file lacks keeps its default, which is how older studies open after a member is added.

#include "core/base/choice.h"
#include "core/base/error.h"
#include "core/curves/money.h"
#include "core/time/term.h"

#include <nlohmann/json.hpp>

#include "core/base/shared.h"
#include <limits>
#include <map>

namespace vertice::archive {

using Json = nlohmann::ordered_json;

template <class Owner, class Value>
struct Member {
    const char* name;
    Value Owner::*pointer;
};

template <class Owner, class Value>
Member(const char*, Value Owner::*) -> Member<Owner, Value>;

template <class T>
constexpr auto members = nullptr;

/// For a type that comes by the thousand: it is an array in the order of its members, who are only added at the
/// end. Those at its end that have no value are left out.
template <class T>
constexpr bool isRow = false;

template <class T>
concept Sharing = std::same_as<T, Shared<std::remove_cvref_t<decltype(*std::declval<T>())>>>;
template <class T>
concept Described = !std::is_null_pointer_v<decltype(members<T>)>;

template <class T>
concept Optional = std::same_as<T, std::optional<typename T::value_type>>;

template <class T>
concept Sequence = std::same_as<T, std::vector<typename T::value_type>>;

template <class T>
concept Mapping = requires {
    typename T::mapped_type;
};

/// A sentence is its pattern and its values, so that it can be said later in either language.
Json saveText(const Text& text);
Text loadText(const Json& json);

template <class T>
Json save(const T& value) {
    if constexpr (std::same_as<T, Text>) {
        return saveText(value);
    } else if constexpr (isRow<T>) {
        Json row = std::apply(
            [&](const auto&... member) { return Json::array({save(value.*member.pointer)...}); }, members<T>);
        while (!row.empty() && row.back().is_null())
            row.erase(row.size() - 1);
        return row;
    } else if constexpr (Sharing<T>) {
        return save(*value);
    } else if constexpr (Described<T>) {
        Json object = Json::object();
        std::apply([&](const auto&... member) { ((object[member.name] = save(value.*member.pointer)), ...); },
                   members<T>);
        return object;
    } else if constexpr (Optional<T>) {
        return value ? save(*value) : Json();
    } else if constexpr (Sequence<T> || Mapping<T>) {
        Json array = Json::array();
        for (const auto& item : value) {
            if constexpr (Mapping<T>)
                array.push_back(Json::array({save(item.first), save(item.second)}));
            else
                array.push_back(save(item));
        }
        return array;
    } else if constexpr (Choosable<T>) {
        return codeOf(value);
    } else if constexpr (std::same_as<T, Date> || std::same_as<T, std::chrono::year_month_day>) {
        return toIso(value);
    } else if constexpr (std::same_as<T, Term>) {
        return value.inYears();
    } else if constexpr (std::same_as<T, Money>) {
        return value.inReais();
    } else {
        return value;
    }
}

[[noreturn]] inline void unexpected(const Json& json) {
    const std::string shown = json.is_structured() ? json.type_name() : json.dump(-1, ' ', true).substr(0, 40);
    throw InputError(Text::tr("unexpected value %1").arg(shown));
}

template <class T>
T expect(const std::optional<T>& parsed, const Json& json) {
    if (!parsed)
        unexpected(json);
    return *parsed;
}

template <class T>
void load(const Json& json, T& value);

template <class T>
T loaded(const Json& json) {
    T value{};
    load(json, value);
    return value;
}

template <class T>
void loadItems(const Json& json, T& items) {
    if (!json.is_array())
        unexpected(json);
    items.clear();
    for (const Json& item : json) {
        if constexpr (Mapping<T>)
            load(item.at(1), items[loaded<typename T::key_type>(item.at(0))]);
        else
            load(item, items.emplace_back());
    }
}

template <class T>
void loadMembers(const Json& json, T& value) {
    if (isRow<T> ? !json.is_array() : !json.is_object())
        unexpected(json);
    std::size_t place = 0;
    const auto loadMember = [&](const auto& member) {
        if (isRow<T> && place < json.size())
            load(json[place++], value.*member.pointer);
        else if (const auto found = json.find(member.name); found != json.end())
            load(*found, value.*member.pointer);
    };
    std::apply([&](const auto&... member) { (loadMember(member), ...); }, members<T>);
}

template <class T>
void load(const Json& json, T& value) {
    if constexpr (std::same_as<T, Text>) {
        value = loadText(json);
    } else if constexpr (Described<T>) {
        loadMembers(json, value);
    } else if constexpr (Sharing<T>) {
        value.edit([&](auto& held) { load(json, held); });
    } else if constexpr (Optional<T>) {
        value = json.is_null() ? T{} : T{loaded<typename T::value_type>(json)};
    } else if constexpr (Sequence<T> || Mapping<T>) {
        loadItems(json, value);
    } else if constexpr (Choosable<T>) {
        value = expect(fromCode<T>(json.get<std::string>()), json);
    } else if constexpr (std::same_as<T, Date> || std::same_as<T, std::chrono::year_month_day>) {
        value = expect(parseIsoDate(json.get<std::string>()), json);
    } else if constexpr (std::same_as<T, Term>) {
        value = Term::years(json.get<double>());
    } else if constexpr (std::same_as<T, Money>) {
        value = Money::reais(json.get<double>());
    } else {
        if constexpr (std::integral<T> && !std::same_as<T, bool>)
            if (!json.is_number_integer() || json.get<double>() != static_cast<double>(json.get<T>()))
                unexpected(json);
        value = json.get<T>();
    }
}

} // namespace vertice::archive
