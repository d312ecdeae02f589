"""Hybrid wall-frames, as Paulay and Goodsir (1986) extend NZS 3101:1982 to them."""
