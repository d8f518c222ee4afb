<#
.SYNOPSIS
A scheduled job that watches the relation of two files, and exits with the code of Watch-Relation.

.DESCRIPTION
-XPath, -YPath, -XColumn, -YColumn, -LogX and -LogY are those of Import-CointegrationData. -StatePath is the watch's own
state file. Any other argument, such as -LogPath, -KnownRelation or -RestartAt, goes to Watch-Relation.

The exit code is 0 if the relation is stable, 1 for Alarm or Outside, 2 if the watch could not be kept, and 3 if the
history shows no relation.

.EXAMPLE
pwsh -File ./examples/Watch-Relation.ps1 -XPath brent.csv -YPath wti.csv -StatePath oil.json -LogPath log.csv
#>

# None is mandatory, because PowerShell exits with 1 when such a parameter is missing, and 1 means an alarm.
param([string] $StatePath, [string] $XPath, [string] $YPath, [string] $XColumn, [string] $YColumn, [switch] $LogX, [switch] $LogY)

try {
    if (-not $StatePath) { throw 'Give -StatePath: the state file of this watch, or a name for a new one.' }
    [string] $inClone = Join-Path $PSScriptRoot '../module/CointegrationPS.psd1'
    if (-not (Get-Module CointegrationPS)) { Import-Module ((Test-Path -LiteralPath $inClone) ? $inClone : 'CointegrationPS') -ErrorAction Stop }

    [hashtable] $reading = $PSBoundParameters
    $reading.Remove('StatePath')
    [scriptblock] $read = { Import-CointegrationData @reading -Missing Drop -ErrorAction Continue -WarningAction Ignore }
    exit (CointegrationPS\Watch-Relation $StatePath -ScriptBlock $read @args -ErrorAction Continue)[0].ExitCode
}
catch {
    Write-Error -ErrorRecord $_ -ErrorAction Continue
    exit 2
}
