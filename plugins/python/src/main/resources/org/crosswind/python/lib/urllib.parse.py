"""What Python 2 spreads over urlparse and urllib."""

from jython.urllib import quote, quote_plus, unquote, unquote_plus, urlencode
from jython.urlparse import *
