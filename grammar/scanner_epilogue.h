#include "scanner/epilogue.h"
