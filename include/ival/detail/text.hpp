/* Private to ival.hpp: the text of C++ numbers and streams, to and from the library's literals. */
#ifndef IVAL_DETAIL_TEXT_HPP
#define IVAL_DETAIL_TEXT_HPP

#include <ival.h>

#include <cstdlib>
#include <istream>
#include <locale>
#include <string>
#include <string_view>

namespace ival::detail
{

/* Collects what a function writes in the manner of snprintf. */
template <class Write> std::string written(Write write)
{
    std::string text(IVAL_TEXT_SIZE, '\0');
    std::size_t length = write(text.data(), text.size());
    if (length >= text.size()) {
        text.resize(length + 1);
        length = write(text.data(), text.size());
    }
    text.resize(length);
    return text;
}

/* ---- Numbers in the source ---- */

/* Respells digits of 1 or 3 bits each as hexadecimal ones. */
inline std::string regrouped(std::string_view number, int width)
{
    std::string hex;
    int value = 0;
    auto held = static_cast<int>(4 - number.size() * static_cast<std::size_t>(width) % 4) % 4;
    for (const char digit : number) {
        value = value << width | (digit - '0');
        held += width;
        if (held >= 4) {
            held -= 4;
            hex += "0123456789abcdef"[value >> held];
            value &= (1 << held) - 1;
        }
    }
    return hex;
}

/* The point literal with the value of a C++ number, in which 010 is eight. */
inline std::string point_literal(std::string_view source)
{
    std::string number;
    for (const char c : source)
        if (c != '\'')
            number += c;
    const auto lacks = [&](const char *set) {
        return number.find_first_of(set) == std::string::npos;
    };
    if (!lacks("xX"))
        number += lacks("pP") ? "p0" : "";
    else if (!lacks("bB"))
        number = "0x" + regrouped(number.substr(2), 1) + "p0";
    else if (number[0] == '0' && lacks(".eE"))
        number = "0x" + regrouped(number, 3) + "p0";
    return '[' + number + ']';
}

/* ---- std::fixed and std::scientific ---- */

/* A magnitude: its digits, the first of which is a spare 0, and how many stand before the point. */
struct decimal {
    std::string figures;
    std::size_t whole;
};

/* Takes "12.5" or "1.25e-07". */
inline decimal decimal_of(const std::string &number)
{
    const std::size_t mark = number.find('e');
    const long exponent = mark == std::string::npos ? 0 : std::stol(number.substr(mark + 1));
    std::string figures = '0' + number.substr(0, mark);
    const std::size_t point = figures.find('.');
    const std::size_t whole = point == std::string::npos ? figures.size() : point;
    figures.erase(whole, 1);
    if (exponent < 0)
        return {std::string(static_cast<std::size_t>(-exponent), '0') + figures, whole};
    return {figures, whole + static_cast<std::size_t>(exponent)};
}

inline void cut_to(std::size_t count, std::string &figures, bool away_from_zero)
{
    const bool steps = away_from_zero && figures.find_first_not_of('0', count) != std::string::npos;
    figures.resize(count, '0');
    if (steps) {
        const std::size_t last = figures.find_last_not_of('9');
        figures[last]++;
        figures.resize(last + 1);
        figures.resize(count, '0');
    }
}

/* Lays out a bound that is given in all its digits, as %.*f or %.*e would, but rounded outward. */
inline std::string laid_out(const std::string &bound, bool upper, std::size_t places, bool fixed)
{
    if (bound.back() == 'f')
        return bound;
    const bool negative = bound[0] == '-';
    decimal x = decimal_of(bound.substr(negative ? 1 : 0));
    const auto first_place = [&] {
        const std::size_t first = x.figures.find_first_not_of('0');
        return first == std::string::npos || (fixed && first >= x.whole) ? x.whole - 1 : first;
    };
    cut_to((fixed ? x.whole : first_place() + 1) + places, x.figures, upper != negative);

    const std::size_t first = first_place();
    const std::size_t point = fixed ? x.whole : first + 1;
    std::string text = negative && x.figures.find_first_not_of('0') != std::string::npos ? "-" : "";
    text += x.figures.substr(first, point - first);
    if (places > 0)
        text += '.' + x.figures.substr(point, places);
    if (fixed)
        return text;
    const std::size_t exponent = point > x.whole ? point - x.whole : x.whole - point;
    return text + (point > x.whole ? "e-" : "e+") + (exponent < 10 ? "0" : "") +
           std::to_string(exponent);
}

/* The same for both bounds of a literal in inf-sup form. */
inline std::string with_places(const std::string &literal, std::size_t places, bool fixed)
{
    const std::size_t comma = literal.find(',');
    const std::size_t end = literal.find(']');
    if (comma == std::string::npos)
        return literal;
    return '[' + laid_out(literal.substr(1, comma - 1), false, places, fixed) + ", " +
           laid_out(literal.substr(comma + 2, end - comma - 2), true, places, fixed) +
           literal.substr(end);
}

/* ---- Input. This only finds where an item ends; the library's parser judges it. ---- */

template <class Belongs> std::string take_while(std::istream &in, Belongs belongs)
{
    std::string text;
    while (text.size() <= IVAL_MAX_TEXT && in.good() &&
           in.peek() != std::istream::traits_type::eof() && belongs(static_cast<char>(in.peek())))
        text += static_cast<char>(in.get());
    return text;
}

inline bool is_in_word(char c)
{
    return c == '_' || std::isalnum(c, std::locale::classic());
}

/* The next literal, or the point literal of the next number. Empty text if there is neither. */
inline std::string next_literal(std::istream &in)
{
    if (in.peek() == '[') {
        std::string text = take_while(in, [](char c) { return c != ']'; });
        if (in.good())
            text += static_cast<char>(in.get());
        return in.good() && in.peek() == '_' ? text + take_while(in, is_in_word) : text;
    }
    /* Under a German locale, 1,5 is 1.5; and 1.500 must fail rather than be taken for it. */
    const auto &marks = std::use_facet<std::numpunct<char>>(in.getloc());
    const auto groups = [&](char c) {
        return c == marks.thousands_sep() && !marks.grouping().empty();
    };
    std::string word = take_while(in, [&](char c) {
        return is_in_word(c) || std::string_view("+-./?").find(c) != std::string_view::npos ||
               c == marks.decimal_point() || groups(c);
    });
    for (char &c : word) {
        if (c == marks.decimal_point())
            c = '.';
        else if (c == '.' || groups(c))
            return "";
    }
    /* In brackets, the word "empty" would pass for a number. */
    if (word.find_first_of("0123456789") == std::string::npos)
        return "";
    return word.find('?') == std::string::npos ? '[' + word + ']' : word;
}

} // namespace ival::detail

#endif
