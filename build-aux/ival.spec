Name:           ival
Version:        0.3.0
Release:        1%{?dist}
Summary:        IEEE 1788 interval literals and arithmetic
License:        MIT
Source0:        %{name}-%{version}.tar.gz

BuildRequires:  gcc
BuildRequires:  gcc-c++
BuildRequires:  make
BuildRequires:  pkgconfig
BuildRequires:  gmp-devel
BuildRequires:  mpfr-devel
BuildRequires:  libedit-devel
BuildRequires:  libcmocka-devel
BuildRequires:  eigen3-devel
Requires:       %{name}-libs%{?_isa} = %{version}-%{release}

%description
The ival program validates IEEE 1788 interval literals, prints their exact
values and their tightest binary64 enclosures, and evaluates expressions.

%package libs
Summary:        Libraries for IEEE 1788 interval arithmetic

%description libs
libival and libivalmath implement the set-based flavor of IEEE 1788 with
binary64 bounds. Every result is the tightest that contains the true value.

%package devel
Summary:        Development files for ival
Requires:       %{name}-libs%{?_isa} = %{version}-%{release}
Requires:       gmp-devel%{?_isa}

%description devel
Headers for C and C++, pkg-config and CMake files, and the manual
for libival and libivalmath.

%prep
%autosetup

%build
# libtool would give a RUNPATH for a libdir that it does not know the loader to search.
%configure --disable-static --disable-silent-rules --with-mpfr \
    --docdir=%{_docdir}/%{name} LT_SYS_LIBRARY_PATH=%{_libdir}:
%make_build

%install
%make_install
rm %{buildroot}%{_libdir}/*.la

%check
%make_build check

%files
%{_bindir}/ival
%{_datadir}/bash-completion/
%{_mandir}/man1/ival.1*

%files libs
%license LICENSE
%doc %{_docdir}/%{name}/
%{_libdir}/libival.so.0*
%{_libdir}/libivalmath.so.0*

%files devel
%{_includedir}/ival.h
%{_includedir}/ival.hpp
%{_includedir}/ival/
%{_libdir}/cmake/ival/
%{_libdir}/libival.so
%{_libdir}/libivalmath.so
%{_libdir}/pkgconfig/ival.pc
%{_libdir}/pkgconfig/ivalmath.pc
%{_mandir}/man3/ival*.3*

%changelog
* Mon Dec 21 2026 The ival authors <authors@ival.example> - 0.3.0-1
- New release; see NEWS.

* Sun Dec 20 2026 The ival authors <authors@ival.example> - 0.2.0-1
- New release; see NEWS.

* Sun Dec 20 2026 The ival authors <authors@ival.example> - 0.1.0-1
- First release.
