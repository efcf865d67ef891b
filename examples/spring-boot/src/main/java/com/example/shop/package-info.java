/** A shop with its own database, customers and sign-in, to which Parlor adds chat. */
package com.example.shop;
